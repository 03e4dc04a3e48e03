#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "core/signal/samples.h"

namespace hohoemi {

/// Turns a device's bytes into samples. It finds its place again after lost or damaged bytes, and repeats the last good
/// sample for each that it knows to be lost, so that time stays true and no spike looks like a motion.
class FrameDecoder {
 public:
  virtual ~FrameDecoder() = default;

  /// The bytes may be cut anywhere.
  virtual void feed(std::string_view bytes) = 0;

  /// What has been decoded; the caller takes values out. It has no channels until their number is known.
  SampleBlock samples;
  std::size_t good_samples = 0;

 protected:
  /// Appends a good sample, after standing in for the `lost` ones before it.
  void put(std::span<const double> sample, std::size_t lost = 0) {
    for (; lost > 0; --lost) samples.values.insert(samples.values.end(), last_.begin(), last_.end());
    last_.assign(sample.begin(), sample.end());
    samples.channels = static_cast<int>(sample.size());
    samples.values.insert(samples.values.end(), sample.begin(), sample.end());
    ++good_samples;
  }

 private:
  std::vector<double> last_;
};

}  // namespace hohoemi
