#pragma once

#include <string_view>
#include <vector>

#include "app/ui/label.h"
#include "core/control/board.h"

namespace hohoemi {

/// Where the parts of the panel lie, in units that are pixels at 100% on a full-HD monitor.
///
///   ┌ header: title and hint, a notice or the alarm ┐
///   │ draft                                         │
///   │ grid                                          │
///   │ meter            motion      speed       quit │
///   └ footer                                        ┘
struct PanelLayout {
  PanelLayout(const Board& board, bool has_footer);

  /// The box of a cell at `place` in the board's grid.
  Rect cell_area(const Rect& place) const;

  Rect whole;
  Rect header;
  Rect quit;
  Rect draft;  ///< Empty if the board has none; likewise the grid and the footer.
  Rect picture;
  Rect grid;
  Rect meter;
  Rect motion;
  Rect speed;
  Rect footer;
  int columns;
  int rows;
};

/// A cell's icon and label, arranged in its box.
struct CellFace {
  CellFace(const Cell& cell, const Rect& box);

  void draw(Canvas& canvas, Colour ink) const;

  std::string_view figure;  ///< Empty if there is no icon, or no room for it.
  Rect icon_area;
  Label label;
  Rect label_area;
};

}  // namespace hohoemi
