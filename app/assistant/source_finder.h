#pragma once

#include <filesystem>
#include <functional>

#include "input/sources/source.h"

namespace hohoemi {

/// Opens `source` as often as it is called. A serial device that has worked once is found again by its link in
/// `identities`, whatever port it comes back on, and its rate is not measured again.
std::function<std::unique_ptr<Source>()> finder_of(std::string source, SourceOptions options,
                                                   std::filesystem::path identities = "/dev/serial/by-id");

}  // namespace hohoemi
