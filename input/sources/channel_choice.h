#pragma once

#include <string>
#include <vector>

#include "input/sources/source.h"

namespace hohoemi {

/// "1,3,5-8" as numbers counted from 0. Throws Error.
std::vector<int> channel_list(std::string_view list);

/// The channels that `--channels` picks out of those that a file or a device has, or else all.
/// Throws an Error that names it if it lacks one, or if they are more than `most`.
std::vector<int> chosen_channels(const std::string& name, int available, const SourceOptions& options,
                                 int most = max_channels);

/// Replaces `to` with those channels of `from`.
void copy_channels(const SampleBlock& from, const std::vector<int>& channels, SampleBlock& to);

}  // namespace hohoemi
