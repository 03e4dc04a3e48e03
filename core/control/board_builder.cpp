#include "core/control/board_builder.h"

#include "core/translate.h"

namespace hohoemi {

Cell make_cell(std::string label, std::string_view command, std::string icon) {
  return {.label = std::move(label), .command = Command::parse(command), .icon = std::move(icon)};
}

Cell staying(Cell cell) {
  cell.stay = true;
  return cell;
}

Cell main_panel_cell() { return make_cell(tr("Main"), "open pointer", "home"); }

Cell call_cell() {
  Cell cell = make_cell(tr("Call"), "open call", "call");
  cell.look = Cell::Look::alert;
  return cell;
}

BoardBuilder::BoardBuilder(std::string title, std::string hint)
    : board_{.title = std::move(title), .hint = std::move(hint), .columns = 12, .rows = 0} {}

void BoardBuilder::place_row(std::vector<Cell>& cells) {
  const int count = static_cast<int>(cells.size());
  for (int i = 0; i < count; ++i) {
    const int left = board_.columns * i / count;
    cells[i].place = {left, board_.rows, board_.columns * (i + 1) / count - left, 1};
  }
  if (count > 0) ++board_.rows;
}

BoardBuilder& BoardBuilder::group(std::vector<Cell> cells) {
  place_row(cells);
  if (!cells.empty()) board_.groups.push_back({std::move(cells)});
  return *this;
}

BoardBuilder& BoardBuilder::singles(std::vector<Cell> cells) {
  place_row(cells);
  for (Cell& cell : cells) board_.groups.push_back({{std::move(cell)}});
  return *this;
}

Board BoardBuilder::displayed() const {
  Board board = board_;
  board.drive = Board::Drive::panel;
  return board;
}

}  // namespace hohoemi
