#pragma once

#include <filesystem>
#include <memory>

#include "input/sources/source.h"

namespace hohoemi {

/// `file:PATH`.
std::unique_ptr<Source> open_recording_source(const std::filesystem::path& file, const SourceOptions& options);

/// `motions:PATH`. The whole list is checked before the first motion is played.
std::unique_ptr<Source> open_motion_list_source(const std::filesystem::path& file, const SourceOptions& options);

}  // namespace hohoemi
