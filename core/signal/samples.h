#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

namespace hohoemi {

/// What the recognizer takes. Files may hold more, for `--channels` to pick from.
inline constexpr int max_channels = 16;

struct SignalFormat {
  int channels = 0;
  double rate = 0;  ///< Samples a second, per channel.

  bool operator==(const SignalFormat&) const = default;
};

/// Evenly spaced samples, interleaved: all channels of the first instant, then all of the second.
struct SampleBlock {
  int channels = 0;
  std::vector<double> values;

  std::size_t size() const { return channels > 0 ? values.size() / channels : 0; }
  std::span<const double> operator[](std::size_t sample) const {
    return {values.data() + sample * channels, static_cast<std::size_t>(channels)};
  }
};

/// A whole labelled recording in memory, as training needs it.
struct Recording {
  static constexpr int rest = -1;

  double rate = 0;
  SampleBlock samples;
  std::vector<int> labels;           ///< Per sample: an index into `motions`, or `rest`. Empty if it has no labels.
  std::vector<std::string> motions;  ///< In order of first appearance.

  SignalFormat format() const { return {samples.channels, rate}; }
};

}  // namespace hohoemi
