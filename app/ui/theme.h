#pragma once

#include <cstdint>
#include <string_view>

namespace hohoemi {

/// 0xRRGGBB.
using Colour = std::uint32_t;

/// The colours of a box and of what is written in it.
struct Swatch {
  Colour fill;
  Colour edge;
  Colour ink;
};

/// The colours of every window. Each ink has a contrast of at least 7:1 on its fill (WCAG's level AAA).
struct Theme {
  Swatch window;
  Colour quiet_ink;  ///< Secondary text on the window.
  Colour accent;     ///< The caret, a switch that is on, a level above its threshold.
  Colour track;      ///< The empty part of a meter.
  Swatch command;
  Swatch letter;
  Swatch suggestion;
  Swatch primary;
  Swatch alert;
  Swatch lit;      ///< What a motion would choose now.
  Swatch pressed;  ///< The same, once the motion has begun.
  Swatch entered;  ///< The other cells of the group that is being scanned.
  Swatch notice;
  Swatch alarm;
};

/// The theme for a value of `ui.theme`.
const Theme& theme_named(std::string_view name);

}  // namespace hohoemi
