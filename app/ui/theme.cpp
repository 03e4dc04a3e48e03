#include "app/ui/theme.h"

namespace hohoemi {
namespace {

constexpr Theme light_theme{.window = {0xF5F3EE, 0x5C6873, 0x1B2630},
                            .quiet_ink = 0x46525D,
                            .accent = 0x0B6B66,
                            .track = 0xD9D6CE,
                            .command = {0xE3E9EF, 0xC3CDD7, 0x1B2A38},
                            .letter = {0xFFFFFF, 0xD3D0C8, 0x151C23},
                            .suggestion = {0xDFF1EC, 0xB1D6CD, 0x0B3F3B},
                            .primary = {0x0A5C58, 0x0A5C58, 0xFFFFFF},
                            .alert = {0xFCE6E2, 0xE7B0A8, 0x8A1810},
                            .lit = {0xFFCB2E, 0x1B2630, 0x11161B},
                            .pressed = {0x7FE0A8, 0x1B2630, 0x11161B},
                            .entered = {0xFFF4CF, 0xD9A514, 0x1B2630},
                            .notice = {0xFFE4C7, 0xD98A33, 0x5C2B00},
                            .alarm = {0xA8180F, 0xA8180F, 0xFFFFFF}};

constexpr Theme dark_theme{.window = {0x161C23, 0x7A8896, 0xF1F4F7},
                           .quiet_ink = 0xB1BCC7,
                           .accent = 0x5FD4C6,
                           .track = 0x323C47,
                           .command = {0x252F3A, 0x384553, 0xE6ECF2},
                           .letter = {0x333F4C, 0x465463, 0xFFFFFF},
                           .suggestion = {0x173B3A, 0x27595A, 0xC9F4EC},
                           .primary = {0x0A5C58, 0x35A79C, 0xFFFFFF},
                           .alert = {0x47201F, 0x7D3733, 0xFFC9C2},
                           .lit = {0xFFCB2E, 0xFFFFFF, 0x11161B},
                           .pressed = {0x7FE0A8, 0xFFFFFF, 0x11161B},
                           .entered = {0x4A4020, 0xC79C24, 0xFFF6DA},
                           .notice = {0x4A2E10, 0xC98235, 0xFFE4C7},
                           .alarm = {0xA8180F, 0xFF8A80, 0xFFFFFF}};

constexpr Theme contrast_theme{.window = {0x000000, 0xFFFFFF, 0xFFFFFF},
                               .quiet_ink = 0xFFFFFF,
                               .accent = 0x00FFFF,
                               .track = 0x484848,
                               .command = {0x000000, 0xFFFFFF, 0xFFFFFF},
                               .letter = {0x000000, 0xFFFFFF, 0xFFFFFF},
                               .suggestion = {0x000000, 0x00FFFF, 0x00FFFF},
                               .primary = {0x000000, 0x4DFF4D, 0x4DFF4D},
                               .alert = {0x000000, 0xFF9C9C, 0xFF9C9C},
                               .lit = {0xFFFF00, 0xFFFFFF, 0x000000},
                               .pressed = {0x4DFF4D, 0xFFFFFF, 0x000000},
                               .entered = {0x000000, 0xFFFF00, 0xFFFF00},
                               .notice = {0xFFFFFF, 0xFFFFFF, 0x000000},
                               .alarm = {0xA80000, 0xFFFFFF, 0xFFFFFF}};

}  // namespace

const Theme& theme_named(std::string_view name) {
  return name == "dark" ? dark_theme : name == "high-contrast" ? contrast_theme : light_theme;
}

}  // namespace hohoemi
