#pragma once

#include <array>

#include "core/settings.h"

namespace hohoemi {

inline constexpr std::array<const Setting*, 0> control_settings{};

}  // namespace hohoemi
