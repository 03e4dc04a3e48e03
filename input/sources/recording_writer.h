#pragma once

#include <cstddef>
#include <ostream>
#include <string_view>

#include "core/signal/samples.h"

namespace hohoemi {

/// Writes our own CSV, `t,ch1,…,chN[,label]`, from which RecordingReader gets the same values and rate back.
/// The caller checks the stream.
class RecordingWriter {
 public:
  RecordingWriter(std::ostream& out, SignalFormat format, bool labelled = false);

  /// `label` is for a labelled recording.
  void write(std::span<const double> sample, std::string_view label = "rest");

  std::size_t written() const { return written_; }

 private:
  std::ostream& out_;
  double rate_;
  bool labelled_;
  std::size_t written_ = 0;
};

}  // namespace hohoemi
