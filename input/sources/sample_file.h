#pragma once

#include <cstddef>
#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "input/sources/recording_file.h"

namespace hohoemi {

/// No sensor gives more; beyond it, a value is damage and would overflow the features.
inline constexpr double max_sample_value = 1e15;

/// One kind of file, as it is. RecordingReader adds what all kinds share.
class SampleFile {
 public:
  virtual ~SampleFile() = default;

  /// Appends up to `most` samples of `channels` to `block`: none at the end.
  virtual void read(std::span<const int> channels, std::size_t most, LabelledBlock& block) = 0;

  RecordingFacts facts;  ///< With every channel of the file.
  std::vector<std::string> motions;
};

/// CSV and the text files of devices. With a `rate`, time stamps are not looked at.
std::unique_ptr<SampleFile> open_text_samples(const std::filesystem::path& file, std::optional<double> rate);

/// EDF, EDF+ and BDF.
std::unique_ptr<SampleFile> open_edf_samples(const std::filesystem::path& file);

/// WAV, FLAC and the like, in the counts of a 16-bit converter.
std::unique_ptr<SampleFile> open_sound_samples(const std::filesystem::path& file);

/// "ch1", "ch2", …
std::vector<std::string> numbered_channels(int count);

}  // namespace hohoemi
