#pragma once

#include <array>

#include "core/settings.h"

namespace hohoemi {

inline constexpr Setting recognition_sensitivity =
    number_setting("recognition.sensitivity", "5", 1, 9,
                   N_("Higher answers sooner and to weaker motions; lower makes fewer false commands."));
inline constexpr Setting recognition_roles =
    text_setting("recognition.roles", "",
                 N_("The taught motions to use as m1, m2 and so on, with commas between; empty uses all, in order."));

inline constexpr std::array recognition_settings{&recognition_sensitivity, &recognition_roles};

}  // namespace hohoemi
