// The default layout. Each row above the keys is a group, with its likeliest cell first. Commands end those rows, where
// they delay nothing, and the words spread out along the diagonals, in the order of the steps that they cost.
//
//   eight likely characters     Erase  Speak  Call
//   word 1     2     4     6    Send   Send and Enter
//        3     5     7     8    Undo   Convert
//   the fixed keys                     Menu, Phrases, other keyboards, Main

#include <array>

#include "core/control/board_builder.h"
#include "core/translate.h"
#include "textentry/text_cells.h"

namespace hohoemi {
namespace {

constexpr int quick_columns = 100;
constexpr int command_width = 12;
constexpr int character_width = 8;
constexpr int word_width = 19;
constexpr int suggestion_rows = 3;
constexpr int quick_key_rows = std::tuple_size_v<KeyRows>;
constexpr int key_height = 2;
/// The rows of words are higher, so that a phrase takes two lines and stays legible.
constexpr std::array<int, suggestion_rows + 1> row_tops{0, 2, 5, 8};
constexpr std::array<KeyPlace, max_words> word_places{{{1, 0}, {1, 1}, {2, 0}, {1, 2}, {2, 1}, {1, 3}, {2, 2}, {2, 3}}};

Rect in_suggestion_row(int row, int x, int width) {
  return {x, row_tops[row], width, row_tops[row + 1] - row_tops[row]};
}

std::vector<Group> suggestion_groups(const TextScreen& screen) {
  std::vector<Group> rows(suggestion_rows);
  std::size_t words = 0;
  for (std::size_t index = 0; index < screen.choices.size(); ++index) {
    if (screen.choices[index].kind == Suggestion::Kind::word) {
      const auto [row, column] = word_places.at(words++);
      rows[row].cells.push_back(
          placed(choice_cell(screen, index), in_suggestion_row(row, column * word_width, word_width)));
    } else {
      const int column = static_cast<int>(rows[0].cells.size());
      rows[0].cells.push_back(
          placed(choice_cell(screen, index), in_suggestion_row(0, column * character_width, character_width)));
    }
  }
  // A listener must hear all that a row holds before choosing it.
  for (Group& row : rows) {
    for (const Cell& cell : row.cells) row.spoken += (cell.spoken.empty() ? cell.label : cell.spoken) + ", ";
  }
  return rows;
}

std::array<std::vector<Cell>, suggestion_rows> command_rows(const TextScreen& screen) {
  Cell reshape;
  if (has_capitals(screen.keyboard)) reshape = shift_cell(screen);
  if (screen.keyboard == Keyboard::kana && !screen.secret) reshape = make_cell(tr("Convert"), "page conversion");
  return {{{delete_cell(), speak_cell(screen), call_cell()}, {send_cell(), send_enter_cell()}, {undo_cell(), reshape}}};
}

Group side_column(const TextScreen& screen) {
  const Cell words = keyboard_cell(screen, word_keyboard(screen.language));
  Group side{{text_menu_cell(), screen.secret ? Cell{} : phrases_cell(),
              keyboard_cell(screen, screen.keyboard == Keyboard::symbols ? Keyboard::letters : Keyboard::symbols),
              spells_words(screen.keyboard) ? language_cell(screen) : words, main_panel_cell()}};
  for (int row = 0; row < quick_key_rows; ++row) {
    side.cells[row].place = {quick_columns - command_width, row_tops.back() + row * key_height, command_width,
                             key_height};
  }
  return side;
}

}  // namespace

Board quick_board(const TextScreen& screen) {
  Board board{.title = tr("Text"), .columns = quick_columns, .rows = row_tops.back() + quick_key_rows * key_height};
  // With nothing to suggest the commands light together, so that the keys come two steps sooner.
  const bool suggests = !screen.choices.empty();
  board.groups = suggests ? suggestion_groups(screen) : std::vector<Group>(1);
  const auto commands = command_rows(screen);
  for (int row = 0; row < suggestion_rows; ++row) {
    int x = quick_columns - static_cast<int>(commands[row].size()) * command_width;
    for (const Cell& command : commands[row]) {
      board.groups[suggests ? row : 0].cells.push_back(placed(command, in_suggestion_row(row, x, command_width)));
      x += command_width;
    }
  }
  const Rect keys{0, row_tops.back(), quick_columns - command_width, quick_key_rows * key_height};
  for (Group& group : key_groups(screen, keys, has_kana(screen.keyboard))) board.groups.push_back(std::move(group));
  board.groups.push_back(side_column(screen));
  return board;
}

}  // namespace hohoemi
