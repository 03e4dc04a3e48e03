#pragma once

#include "input/sources/recording_file.h"

namespace hohoemi {

struct ChannelSummary {
  double first = 0;
  double least = 0;
  double most = 0;
  double mean = 0;
};

struct MotionSummary {
  std::string name;
  std::size_t trials = 0;
  std::size_t samples = 0;
};

struct RecordingSummary {
  RecordingFacts facts;  ///< Its notes also tell what would keep the recognizer from using the file.
  std::size_t samples = 0;
  std::vector<ChannelSummary> channels;
  std::vector<MotionSummary> motions;
};

/// Reads the whole file as it is, in constant memory. Throws Error as RecordingReader does.
RecordingSummary summarize_recording(const std::filesystem::path& file, const SourceOptions& options);

}  // namespace hohoemi
