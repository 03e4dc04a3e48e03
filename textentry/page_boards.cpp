#include "core/control/board_builder.h"
#include "core/translate.h"
#include "textentry/phrase_bank.h"
#include "textentry/text_cells.h"

namespace hohoemi {
namespace {

Cell back_to(std::string_view page) { return make_cell(tr("Back"), fmt::format("page {}", page), "back"); }

Board with_ways_out(BoardBuilder& builder, std::string_view back) {
  return builder.group({back_to(back), text_menu_cell(), main_panel_cell(), call_cell()}).scanned();
}

/// Short rows are filled with gaps, so that all cells are equally wide.
void add_rows(BoardBuilder& builder, const std::vector<Cell>& cells, std::size_t per_row) {
  for (std::size_t first = 0; first < cells.size(); first += per_row) {
    std::vector<Cell> row(cells.begin() + first, cells.begin() + std::min(cells.size(), first + per_row));
    row.resize(per_row);
    builder.group(std::move(row));
  }
}

BoardBuilder choice_list(const TextScreen& screen, std::string title, std::string hint, std::size_t per_row) {
  BoardBuilder builder(std::move(title), std::move(hint));
  std::vector<Cell> cells;
  for (std::size_t index = 0; index < screen.choices.size(); ++index) cells.push_back(choice_cell(screen, index));
  add_rows(builder, cells, per_row);
  return builder;
}

Board conversion_page(const TextScreen& screen) {
  BoardBuilder builder = choice_list(screen, tr("Convert"), tr("Choose how to write the underlined part."), 4);
  builder.group({next_page_cell(screen), make_cell(tr("Shorter"), "shorter"), make_cell(tr("Longer"), "longer"),
                 make_cell("かな", "as-kana"), make_cell("カナ", "as-katakana"), undo_cell()});
  return with_ways_out(builder, "letters");
}

Board menu_page(const TextScreen& screen) {
  const auto unless_secret = [&screen](const Cell& cell) { return screen.secret ? Cell{} : cell; };
  Cell secret = make_cell(tr("Private"), "private", "lock");
  secret.on = screen.secret;
  return BoardBuilder(tr("Text menu"))
      .group({back_to("letters"), send_cell(), send_enter_cell(), speak_cell(screen)})
      .group({make_cell(tr("Erase all"), "delete-all", "delete"), make_cell(tr("Move the caret"), "page caret", "move"),
              unless_secret(phrases_cell()), unless_secret(make_cell(tr("Read aloud"), "read-aloud", "speak"))})
      .group({main_panel_cell(), make_cell(tr("Keys"), "open keys", "keyboard"),
              make_cell(tr("Shortcuts"), "open shortcuts", "shortcut"), call_cell()})
      .group({language_cell(screen), keyboard_cell(screen, Keyboard::letters), keyboard_cell(screen, Keyboard::symbols),
              keyboard_cell(screen, Keyboard::katakana), secret,
              unless_secret(make_cell(tr("Forget a word"), "page forget-word"))})
      .scanned();
}

Board caret_page() {
  const auto move = [](std::string label, std::string_view where, const char* icon) {
    return staying(make_cell(std::move(label), fmt::format("caret {}", where), icon));
  };
  const Cell write_here = make_cell(tr("Write here"), "page letters", "text");
  BoardBuilder builder(tr("Move the caret"));
  builder
      .group({move(tr("One word back"), "word-left", "slower"), move(tr("One letter back"), "left", "left"),
              staying(delete_cell()), write_here})
      .group({move(tr("One word on"), "word-right", "faster"), move(tr("One letter on"), "right", "right"), undo_cell(),
              write_here})
      .group({make_cell(tr("To the start"), "caret start"), make_cell(tr("To the end"), "caret end")});
  return with_ways_out(builder, "letters");
}

Board topics_page() {
  std::vector<Cell> cells;
  for (const PhraseTopic& topic : phrase_topics()) {
    cells.push_back(make_cell(tr(topic.label), fmt::format("topic {}", topic.name)));
  }
  BoardBuilder builder(tr("Phrases"));
  add_rows(builder, cells, 3);
  return with_ways_out(builder, "letters");
}

Board phrases_page(const TextScreen& screen) {
  BoardBuilder builder = choice_list(screen, screen.subject, "", 2);
  builder.group({next_page_cell(screen), make_cell(tr("Add my text here"), "add-phrase"),
                 screen.has_own_phrases ? make_cell(tr("Remove a phrase"), "page remove-phrase") : Cell{}});
  return with_ways_out(builder, "topics");
}

Board removal_page(const TextScreen& screen, std::string title, std::string hint) {
  BoardBuilder builder = choice_list(screen, std::move(title), std::move(hint), 2);
  if (screen.sheets > 1) builder.singles({next_page_cell(screen)});
  return with_ways_out(builder, "letters");
}

/// "No" comes first, and "yes" takes two motions, so that one stray motion destroys nothing.
Board confirm_page(const TextScreen& screen) {
  Cell yes = make_cell(tr("Yes, for good"), "confirm", "delete");
  yes.look = Cell::Look::alert;
  BoardBuilder builder(tr("Remove \"{}\"?", screen.subject));
  builder.group({make_cell(tr("No, keep it"), "page letters", "back"), yes});
  return with_ways_out(builder, "letters");
}

}  // namespace

Board text_page_board(const TextScreen& screen) {
  switch (screen.page) {
    case TextPage::conversion:
      return conversion_page(screen);
    case TextPage::caret:
      return caret_page();
    case TextPage::topics:
      return topics_page();
    case TextPage::phrases:
      return phrases_page(screen);
    case TextPage::remove_phrase:
      return removal_page(screen, tr("Remove a phrase"), "");
    case TextPage::forget_word:
      return removal_page(screen, tr("Forget a word"), tr("The word will never be suggested again."));
    case TextPage::confirm:
      return confirm_page(screen);
    case TextPage::letters:
    case TextPage::menu:
      break;
  }
  return menu_page(screen);
}

}  // namespace hohoemi
