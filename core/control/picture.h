#pragma once

#include <string>
#include <vector>

#include "core/geometry.h"

namespace hohoemi {

/// A piece of a moving picture, in the units of `picture_area`.
struct Shape {
  enum class Kind {
    box,     ///< With `from` and `to` as opposite corners, rounded by `size`.
    stroke,  ///< From `from` to `to`, `size` thick, with round ends.
    text,    ///< Centred in that box, at most `size` high.
  };

  /// What it is, for the window to colour it by.
  enum class Ink { plain, quiet, faint, own, lit, glow, skin };

  Kind kind = Kind::box;
  Ink ink = Ink::plain;
  Point from;
  Point to;
  int size = 0;
  std::string text;

  bool operator==(const Shape&) const = default;
};

/// Back to front.
using Picture = std::vector<Shape>;

inline constexpr Rect picture_area{0, 0, 528, 234};

inline Shape box_shape(const Rect& area, Shape::Ink ink, int radius = 3) {
  return {Shape::Kind::box, ink, {area.x, area.y}, {area.right(), area.bottom()}, radius};
}

inline Shape text_shape(std::string text, const Rect& area, Shape::Ink ink = Shape::Ink::plain, int size = 20) {
  return {Shape::Kind::text, ink, {area.x, area.y}, {area.right(), area.bottom()}, size, std::move(text)};
}

}  // namespace hohoemi
