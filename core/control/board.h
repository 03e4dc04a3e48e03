#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/geometry.h"

namespace hohoemi {

/// What selecting a cell does. The mode manager carries out the verbs of Session::run; any other goes to the panel.
struct Command {
  std::string verb;
  std::string argument;

  bool operator==(const Command&) const = default;

  /// The first word is the verb.
  static Command parse(std::string_view text) {
    const auto space = text.find(' ');
    if (space == std::string_view::npos) return {std::string(text), ""};
    return {std::string(text.substr(0, space)), std::string(text.substr(space + 1))};
  }
};

struct Cell {
  /// What the cell is, for the window to colour it by.
  enum class Look { command, letter, suggestion, primary, alert };

  std::string label;  ///< As shown, so already translated.
  Command command;    ///< A cell with no verb is drawn as a gap and never lit.
  Rect place;         ///< In the board's grid.
  Look look = Look::command;
  bool on = false;             ///< A switch that is on, or the current choice.
  std::string icon;            ///< The name of a picture beside the label; unknown names draw none.
  std::string spoken;          ///< The spoken cue, where the label would not do.
  std::vector<Rect> outlines;  ///< Places on the screen that this cell stands for.
  bool stay = false;           ///< The highlight stays here after a selection, so that one motion repeats it.
};

/// Cells that light together. A group with one usable cell is selected in one motion, without being entered.
struct Group {
  std::vector<Cell> cells;
  std::string spoken;  ///< The spoken cue; the first cell's if empty.
};

/// The text being written, as the panel shows it: `before`, `composing` (underlined), the caret, `after`.
struct Draft {
  std::string before;
  std::string composing;
  std::string after;
};

/// One screenful of a panel: pure data, which the scanner walks and the window draws.
struct Board {
  enum class Drive {
    groups,       ///< A group is chosen, then a cell in it.
    running_row,  ///< Shima's text panel: with two or more motions the highlight runs along one group by itself.
    panel,        ///< Nothing is scanned: the panel takes the motions itself, and its cells are only a display.
  };

  std::string title;
  std::string hint;  ///< One short line that says what to do now.
  int columns = 1;   ///< The grid that `Cell::place` refers to. All its rows are equally high, and columns wide.
  int rows = 1;
  std::vector<Group> groups;  ///< In scan order.
  Drive drive = Drive::groups;
  std::optional<Draft> draft;
  std::vector<Cell> listed;  ///< Shown in the grid and never scanned, like the classic panel's numbered words.
  bool pictured = false;     ///< Room is kept above the grid for View::picture.
  bool keeps_place = false;  ///< Where motions step the highlight, it stays where it is after any selection.
};

}  // namespace hohoemi
