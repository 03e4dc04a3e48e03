#pragma once

#include <vector>

#include "app/cli/command.h"
#include "input/sources/source.h"

namespace hohoemi {

/// `options` followed by `--rate` and `--channels`, for every command that reads a file or a sensor.
std::vector<CliOption> with_source_options(std::vector<CliOption> options);

/// What those two say. Throws UsageError.
SourceOptions source_options(const Invocation& invocation);

}  // namespace hohoemi
