// The default layout. A cell costs a step for each group before its own and for each cell before it in the group, so
// the likeliest suggestion lies top left and the rest spread out along the diagonals. Commands end the rows, where
// they delay nothing.
//
//    1   2   4   7   Send      Send and Enter
//    3   5   8  11   Take back Speak
//    6   9  12  14   Convert   Erase
//   10  13  15  16   Menu      Call
//   あかさたなはまやらわ゛     other keyboards, phrases, main panel

#include <algorithm>
#include <array>

#include "core/control/board_builder.h"
#include "core/translate.h"
#include "textentry/text_cells.h"

namespace hohoemi {
namespace {

constexpr int quick_columns = 100;
constexpr int command_width = 12;
constexpr int suggestion_rows = 4;
constexpr int suggestions_per_row = 4;
constexpr int suggestion_width = (quick_columns - 2 * command_width) / suggestions_per_row;
constexpr int quick_key_rows = std::tuple_size_v<KeyRows>;

std::vector<Group> suggestion_groups(const TextScreen& screen) {
  std::vector<Group> rows(suggestion_rows);
  std::size_t next = 0;
  for (int diagonal = 0; diagonal < suggestion_rows + suggestions_per_row; ++diagonal) {
    for (int row = 0; row <= diagonal && row < suggestion_rows; ++row) {
      const int column = diagonal - row;
      if (column >= suggestions_per_row || next == screen.choices.size()) continue;
      rows[row].cells.push_back(
          placed(choice_cell(screen, next++), {column * suggestion_width, row, suggestion_width, 1}));
    }
  }
  return rows;
}

std::array<std::array<Cell, 2>, suggestion_rows> command_rows(const TextScreen& screen) {
  Cell reshape;
  if (has_capitals(screen.keyboard)) reshape = shift_cell(screen);
  if (screen.keyboard == Keyboard::kana && !screen.secret) reshape = make_cell(tr("Convert"), "page conversion");
  return {{{send_cell(), send_enter_cell()},
           {undo_cell(), speak_cell(screen)},
           {reshape, delete_cell()},
           {text_menu_cell(), call_cell()}}};
}

Group side_column(const TextScreen& screen) {
  const bool words = spells_words(screen.keyboard);
  Group side{
      {words ? language_cell(screen) : keyboard_cell(screen, word_keyboard(screen.language)),
       keyboard_cell(screen, screen.keyboard == Keyboard::symbols ? Keyboard::letters : Keyboard::symbols),
       keyboard_cell(screen, words || screen.keyboard == Keyboard::katakana ? Keyboard::letters : Keyboard::katakana),
       screen.secret ? Cell{} : phrases_cell(), main_panel_cell()}};
  for (int row = 0; row < quick_key_rows; ++row) {
    side.cells[row].place = {quick_columns - command_width, suggestion_rows + row, command_width, 1};
  }
  return side;
}

}  // namespace

Board quick_board(const TextScreen& screen) {
  Board board{.title = tr("Text"), .columns = quick_columns, .rows = suggestion_rows + quick_key_rows};
  board.groups = suggestion_groups(screen);
  // With nothing to suggest the commands light together, so that the keys come three steps sooner.
  if (screen.choices.empty()) board.groups.resize(1);
  const auto commands = command_rows(screen);
  for (int row = 0; row < suggestion_rows; ++row) {
    for (int column = 0; column < 2; ++column) {
      const Rect place{quick_columns - (2 - column) * command_width, row, command_width, 1};
      board.groups[screen.choices.empty() ? 0 : row].cells.push_back(placed(commands[row][column], place));
    }
  }
  const Rect keys{0, suggestion_rows, quick_columns - command_width, quick_key_rows};
  for (Group& group : key_groups(screen, keys, has_kana(screen.keyboard))) board.groups.push_back(std::move(group));
  board.groups.push_back(side_column(screen));
  return board;
}

}  // namespace hohoemi
