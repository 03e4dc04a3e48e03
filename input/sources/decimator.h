#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "core/signal/samples.h"

namespace hohoemi {

/// Brings a sound card's rate down to about 2 kHz, which holds all of a muscle's signal. It filters first, so that
/// higher tones do not fold down into it; that delays the signal by 3 ms.
class Decimator {
 public:
  /// 1 for rates that the recognizer takes as they are.
  static int factor_for(double rate);

  Decimator(int channels, int factor);

  /// Takes one sample. After every `factor` of them it appends one to `out` and returns true.
  bool push(std::span<const double> sample, std::vector<double>& out);

 private:
  int factor_;
  std::vector<double> taps_;
  std::vector<std::vector<double>> history_;  ///< A ring for each channel.
  std::size_t count_ = 0;
};

}  // namespace hohoemi
