#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/control/board.h"

namespace hohoemi {

/// A cell with a translated `label` that carries out `command`, such as "open text".
Cell make_cell(std::string label, std::string_view command, std::string icon = "");

/// The same cell, keeping the highlight after a selection.
Cell staying(Cell cell);

/// The two ways out that every board offers.
Cell main_panel_cell();
Cell call_cell();

/// Lays a board out row by row. The cells of a row share its width equally.
class BoardBuilder {
 public:
  explicit BoardBuilder(std::string title, std::string hint = "");

  /// A row that is scanned as one group.
  BoardBuilder& group(std::vector<Cell> cells);

  /// A row whose cells are scanned one by one, so that each takes a single motion.
  BoardBuilder& singles(std::vector<Cell> cells);

  /// The board, for the scanner to drive.
  Board scanned() const { return board_; }

  /// The board, as the display of a panel that takes the motions itself.
  Board displayed() const;

 private:
  void place_row(std::vector<Cell>& cells);

  Board board_;
};

}  // namespace hohoemi
