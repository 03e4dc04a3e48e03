#pragma once

#include <array>

#include "core/settings.h"

namespace hohoemi {

inline constexpr Setting panel_theme =
    choice_setting("ui.theme", "light dark high-contrast", N_("The colours of the panel."));

inline constexpr std::array ui_settings{&panel_theme};

}  // namespace hohoemi
