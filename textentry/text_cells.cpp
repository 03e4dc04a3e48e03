#include "textentry/text_cells.h"

#include "core/control/board_builder.h"
#include "core/translate.h"
#include "dictionaries/unicode.h"

namespace hohoemi {
namespace {

std::string spoken_key(char16_t key) {
  if (key == u'゛') return "だくてん";
  if (key == u'゜') return "はんだくてん";
  if (key == u'小') return "ちいさく";
  if (key == u'ー') return "のばす";
  if (key == u'、') return "てん";
  if (key == u'。') return "まる";
  return key == u' ' ? tr("Space") : "";
}

Cell key_cell(const TextScreen& screen, char16_t key) {
  if (key == no_key) return {};
  const std::u16string character{key};
  const std::string text = to_utf8(screen.shift ? to_upper_case(character) : character);
  const bool is_mark = kana_mark_keys.find(key) != std::u16string_view::npos;
  const char* const writes = spells_words(screen.keyboard) && !screen.secret ? "letter" : "put";
  return {.label = key == u' ' ? "␣" : text,
          .command = {is_mark ? "mark" : writes, text},
          .look = Cell::Look::letter,
          .spoken = spoken_key(key)};
}

Cell primary(Cell cell) {
  cell.look = Cell::Look::primary;
  return cell;
}

}  // namespace

Cell placed(Cell cell, const Rect& place) {
  cell.place = place;
  return cell;
}

std::vector<Group> key_groups(const TextScreen& screen, const Rect& area, bool by_column) {
  const KeyRows& rows = key_rows(screen.keyboard);
  const int row_count = static_cast<int>(rows.size());
  const int column_count = static_cast<int>(rows.front().size());
  const int width = area.width / column_count;
  const int height = area.height / row_count;
  std::vector<Group> groups(by_column ? column_count : row_count);
  for (int row = 0; row < row_count; ++row) {
    for (int column = 0; column < column_count; ++column) {
      groups[by_column ? column : row].cells.push_back(
          placed(key_cell(screen, rows[row][column]), {area.x + column * width, area.y + row * height, width, height}));
    }
  }
  return groups;
}

Cell choice_cell(const TextScreen& screen, std::size_t index) {
  const Suggestion& choice = screen.choices[index];
  if (choice.kind == Suggestion::Kind::character) return key_cell(screen, choice.text[0]);
  if (choice.kind == Suggestion::Kind::amendment) {
    const std::string key = to_utf8(choice.text);
    return {
        .label = "→" + key, .command = {"amend", key}, .look = Cell::Look::letter, .spoken = tr("Change to {}", key)};
  }
  return {.label = to_utf8(choice.text),
          .command = {"choose", std::to_string(index)},
          .look = Cell::Look::suggestion,
          .spoken = screen.language == Language::japanese ? to_utf8(choice.reading) : ""};
}

Cell keyboard_cell(const TextScreen& screen, Keyboard keyboard) {
  if (keyboard == screen.keyboard || spells_words(keyboard)) {
    return make_cell(screen.language == Language::japanese ? "かな" : tr("Words"), "keyboard words");
  }
  if (keyboard == Keyboard::katakana) return make_cell("カナ", "keyboard katakana");
  return keyboard == Keyboard::letters ? make_cell("abc", "keyboard letters") : make_cell("123", "keyboard symbols");
}

Cell next_page_cell(const TextScreen& screen) {
  if (screen.sheets < 2) return {};
  Cell cell = make_cell(fmt::format("▶ {}/{}", screen.sheet + 1, screen.sheets), "next-page");
  cell.spoken = tr("Next page");
  return cell;
}

Cell shift_cell(const TextScreen& screen) {
  Cell cell = make_cell(tr("Capital"), "shift");
  cell.on = screen.shift;
  return cell;
}

Cell language_cell(const TextScreen& screen) {
  return screen.language == Language::japanese ? make_cell("English", "language en")
                                               : make_cell("日本語", "language ja");
}

Cell send_cell() { return primary(make_cell(tr("Send"), "send", "send")); }
Cell send_enter_cell() { return primary(make_cell(tr("Send and Enter"), "send-enter", "enter")); }
Cell speak_cell(const TextScreen& screen) { return screen.secret ? Cell{} : make_cell(tr("Speak"), "speak", "speak"); }
Cell undo_cell() { return make_cell(tr("Take back"), "undo", "undo"); }
Cell delete_cell() { return make_cell(tr("Erase"), "delete", "delete"); }
Cell phrases_cell() { return make_cell(tr("Phrases"), "page topics"); }
Cell text_menu_cell() { return make_cell(tr("Menu"), "page menu"); }

}  // namespace hohoemi
