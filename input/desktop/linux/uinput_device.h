#pragma once

#include <memory>

#include "input/desktop/linux/event_device.h"

namespace hohoemi {

inline constexpr const char* uinput_device_name = "Hohoemi pointer and keyboard";

/// One kernel device with absolute axes, wheels, buttons and keys. It vanishes with the object, or with the process.
std::unique_ptr<EventDevice> open_uinput_device();

}  // namespace hohoemi
