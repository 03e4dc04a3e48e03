#pragma once

#include <memory>

#include "input/desktop/linux/event_device.h"
#include "input/desktop/linux/x_connection.h"

namespace hohoemi {

/// Events through the X server's XTest extension. The connection must outlive the device.
std::unique_ptr<EventDevice> open_xtest_device(XConnection& x);

}  // namespace hohoemi
