#pragma once

#include <string>
#include <string_view>

#include "app/ui/theme.h"
#include "core/geometry.h"

class wxGraphicsContext;

namespace hohoemi {

struct TextStyle {
  int size = 20;  ///< The height of a kanji, in the canvas's units.
  bool bold = false;
};

/// The width of one line of UTF-8 text. Needs no display; call it on the window's thread only.
double text_width(const std::string& text, TextStyle style);

/// Smooth shapes and text in the units of a wxGraphicsContext, which the caller may have scaled.
class Canvas {
 public:
  explicit Canvas(wxGraphicsContext& context) : context_(context) {}

  void fill(const Rect& area, Colour colour, double radius = 0);

  /// A filled box whose edge lies inside `area`.
  void box(const Rect& area, const Swatch& swatch, double radius, int edge_width);

  /// A straight stroke with round ends.
  void stroke(Point from, Point to, int thickness, Colour colour);

  /// One line that begins at `left` and is centred on the height `middle`.
  void text(const std::string& line, double left, double middle, TextStyle style, Colour colour);

  /// Strokes a figure that is drawn on a 24 × 24 grid into the largest square in the middle of `area`.
  /// `M x y` moves, `L x y …` draws lines, `Q cx cy x y …` curves, `Z` closes, `O x y r` is a circle and
  /// `R x y w h r` a rounded box. What follows `F` is also filled.
  void figure(std::string_view path, const Rect& area, Colour colour);

 private:
  wxGraphicsContext& context_;
};

}  // namespace hohoemi
