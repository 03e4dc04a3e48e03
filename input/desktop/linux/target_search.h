#pragma once

#include "core/control/target.h"
#include "input/desktop/linux/accessibility_bus.h"
#include "input/desktop/linux/x_scene.h"

namespace hohoemi {

/// Asks the program of the scene's window what can be clicked. Empty if it exposes nothing or stops answering.
Targets find_targets(AccessibilityBus& bus, const XScene& scene, const std::string& title);

}  // namespace hohoemi
