#pragma once

#include <array>

#include "core/settings.h"

namespace hohoemi {

inline constexpr Setting call_volume = number_setting(
    "call.volume", "70", 0, 100,
    N_("While the alarm rings, the sound is unmuted and at least this loud, in percent; 0 leaves it as it is."));

inline constexpr std::array sound_settings{&call_volume};

}  // namespace hohoemi
