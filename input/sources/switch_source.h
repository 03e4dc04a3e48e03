#pragma once

#include <memory>
#include <string_view>

#include "input/sources/source.h"

namespace hohoemi {

/// Keys or buttons as motions. `address` is "DEVICE" or "DEVICE@KEY,KEY", as docs/sensors.md tells; with no device, the
/// only switch or gamepad is taken. Other programs get nothing from the device, unless it is the only keyboard.
std::unique_ptr<Source> open_switch_source(std::string_view address, const SourceOptions& options);

}  // namespace hohoemi
