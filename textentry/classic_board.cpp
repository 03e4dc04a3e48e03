// Shima 2012, figure 5: five rows of characters, a row of numbers and commands, and the numbered words on the right.
// The column after the characters is ours; it holds what the paper's panel lacks.

#include <array>

#include "core/control/board_builder.h"
#include "core/translate.h"
#include "textentry/text_cells.h"

namespace hohoemi {
namespace {

constexpr int keys_width = 88;
constexpr int extras_width = 16;
constexpr int words_width = 40;
constexpr int row_height = 8;
constexpr int keys_height = row_height * std::tuple_size_v<KeyRows>;
constexpr int word_height = keys_height / max_words;
constexpr std::array<std::string_view, max_words> circled{"①", "②", "③", "④", "⑤", "⑥", "⑦", "⑧"};

/// A command with the paper's one-character label.
Cell terse(std::string label, Cell cell) {
  if (cell.command.verb.empty()) return cell;
  if (cell.spoken.empty()) cell.spoken = cell.label;
  cell.label = std::move(label);
  cell.look = Cell::Look::letter;
  cell.icon.clear();
  return cell;
}

std::vector<Cell> classic_extras(const TextScreen& screen) {
  const bool converting = screen.page == TextPage::conversion;
  return {undo_cell(), keyboard_cell(screen, Keyboard::symbols),
          converting ? make_cell(tr("Shorter"), "shorter") : Cell{},
          converting ? make_cell(tr("Longer"), "longer") : Cell{}, call_cell()};
}

std::vector<Cell> classic_commands(const TextScreen& screen) {
  const bool japanese = screen.language == Language::japanese;
  const bool converts = screen.keyboard == Keyboard::kana && !screen.secret;
  const auto switch_to = [&screen](Keyboard keyboard, const char* label, const char* back) {
    return terse(screen.keyboard == keyboard ? back : label, keyboard_cell(screen, keyboard));
  };
  Cell reshape = converts ? terse("漢", make_cell(tr("Convert"), "page conversion")) : Cell{};
  if (has_capitals(screen.keyboard)) reshape = terse("⇧", shift_cell(screen));
  return {terse("▶", next_page_cell(screen)),
          reshape,
          converts ? terse("無", make_cell(tr("No conversion"), "as-kana")) : Cell{},
          switch_to(Keyboard::letters, japanese ? "英" : "a", japanese ? "あ" : "W"),
          japanese ? switch_to(Keyboard::katakana, "カ", "あ") : Cell{},
          terse("⌫", delete_cell()),
          terse(japanese ? "全" : "✕", make_cell(tr("Erase all"), "delete-all")),
          terse("≡", text_menu_cell())};
}

}  // namespace

Board classic_board(const TextScreen& screen) {
  Board board{.title = tr("Text"),
              .columns = keys_width + extras_width + words_width,
              .rows = keys_height + row_height,
              .groups = key_groups(screen, {0, 0, keys_width, keys_height}, false),
              .drive = Board::Drive::running_row,
              .keeps_place = true};
  const std::vector<Cell> extras = classic_extras(screen);
  for (int row = 0; row < std::ssize(extras); ++row) {
    board.groups[row].cells.push_back(placed(extras[row], {keys_width, row * row_height, extras_width, row_height}));
  }

  std::vector<Cell> last_row;
  for (int number = 0; number < std::ssize(circled); ++number) {
    // A number without a word is lit too, so that the row keeps its rhythm.
    Cell word = number < std::ssize(screen.choices) ? choice_cell(screen, number)
                                                    : Cell{.command = {"choose", std::to_string(number)}};
    last_row.push_back(terse(std::string(circled[number]), word));
    if (word.label.empty()) continue;
    word.label = fmt::format("{} {}", circled[number], word.label);
    board.listed.push_back(placed(word, {keys_width + extras_width, number * word_height, words_width, word_height}));
  }
  for (Cell& command : classic_commands(screen)) last_row.push_back(std::move(command));
  const int width = board.columns / static_cast<int>(last_row.size());
  for (int column = 0; column < std::ssize(last_row); ++column) {
    last_row[column].place = {column * width, keys_height, width, row_height};
  }
  board.groups.push_back({std::move(last_row), tr("Words and commands")});
  return board;
}

}  // namespace hohoemi
