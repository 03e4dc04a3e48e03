#pragma once

#include <string>
#include <vector>

#include "app/setup/form.h"

namespace hohoemi::setup {

/// Where the rows of a column go, in the window's pixels.
struct ColumnLayout {
  struct Place {
    const Element* element = nullptr;
    Rect area;
    std::string lines;  ///< A text, wrapped.
    Look card_look = Look::plain;
  };
  struct Card {
    Rect area;
    Look look = Look::plain;
  };

  std::vector<Place> places;
  std::vector<Card> cards;
  int height = 0;
};

struct Spacing {
  int margin;  ///< Left and right.
  int edge;    ///< Above and below.
  int between_rows;
};

TextStyle style_of(Look look);
const Swatch& card_swatch(Look look, const Theme& theme);

/// The places point into `column`.
ColumnLayout lay_out(const Column& column, int width, Spacing spacing);

}  // namespace hohoemi::setup
