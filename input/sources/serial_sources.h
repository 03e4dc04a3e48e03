#pragma once

#include <memory>
#include <string_view>

#include "input/sources/source.h"

namespace hohoemi {

// Each takes "PORT" or "PORT@BAUD", and returns once samples flow: within a few seconds, or it throws Error.

std::unique_ptr<Source> open_line_source(std::string_view address, const SourceOptions& options);
std::unique_ptr<Source> open_cyton_source(std::string_view address, const SourceOptions& options);
std::unique_ptr<Source> open_spikerbox_source(std::string_view address, const SourceOptions& options);
std::unique_ptr<Source> open_bitalino_source(std::string_view address, const SourceOptions& options);

}  // namespace hohoemi
