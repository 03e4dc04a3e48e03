#pragma once

#include <vector>

#include "textentry/text_boards.h"

namespace hohoemi {

/// The fixed keys, as rows or as columns of cells that fill `area` of a board's grid.
std::vector<Group> key_groups(const TextScreen& screen, const Rect& area, bool by_column);

Cell choice_cell(const TextScreen& screen, std::size_t index);

/// Opens a keyboard or, while that is open, leads back to spelling words.
Cell keyboard_cell(const TextScreen& screen, Keyboard keyboard);

/// A gap if there is only one sheet.
Cell next_page_cell(const TextScreen& screen);

Cell shift_cell(const TextScreen& screen);
Cell language_cell(const TextScreen& screen);
Cell send_cell();
Cell send_enter_cell();
Cell speak_cell(const TextScreen& screen);
Cell undo_cell();
Cell delete_cell();
Cell phrases_cell();
Cell text_menu_cell();

Cell placed(Cell cell, const Rect& place);

}  // namespace hohoemi
