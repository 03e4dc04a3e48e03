#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "app/ui/canvas.h"

namespace hohoemi {

/// Breaks text into lines no wider than `width`, which joined give the text again. Lines end after words and
/// Japanese phrases; only one that is too wide by itself is broken.
std::vector<std::string> wrap_text(std::string_view text, double width, TextStyle style);

/// The UTF-8 characters of `text`.
std::vector<std::string_view> characters_of(std::string_view text);

/// Text that has been fitted into a box.
struct Label {
  enum class Align { left, centre };

  std::vector<std::string> lines;
  TextStyle style;

  double width() const;
  double height() const;

  /// Draws it half way down `area`.
  void draw(Canvas& canvas, const Rect& area, Colour colour, Align align = Align::centre) const;
};

/// Wraps and shrinks `text`, from the size of `largest` down, until it fits `area`. Only a text that does not fit at
/// the smallest readable size is shortened, and then ends in "…".
Label fit_label(std::string_view text, const Rect& area, TextStyle largest);

}  // namespace hohoemi
