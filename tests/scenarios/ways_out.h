#pragma once

#include <optional>

#include "core/control/simulated_user.h"

namespace hohoemi::test {

/// Does what a user who knows the product would do to start the alarm, or to get to the main panel, from wherever the
/// engine is. Returns how many motions that took, or none if it cannot be done.
std::optional<int> motions_to_call(ModeManager& engine);
std::optional<int> motions_to_main(ModeManager& engine);

}  // namespace hohoemi::test
