#pragma once

#include <array>

#include "core/settings.h"

namespace hohoemi {

inline constexpr Setting desktop_browser =
    text_setting("desktop.browser", "", N_("The browser's program and its options; empty for the desktop's default"));

inline constexpr std::array desktop_settings{&desktop_browser};

}  // namespace hohoemi
