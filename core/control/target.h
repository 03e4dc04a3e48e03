#pragma once

#include <string>
#include <vector>

#include "core/geometry.h"

namespace hohoemi {

/// Something on the screen that can be clicked.
struct Target {
  enum class Kind { link, button, field, password, tab, menu_item };

  Rect area;  ///< The visible part; a click at its centre hits it.
  Kind kind = Kind::button;
  std::string name;
  bool in_document = false;  ///< Part of a web page or document, not of the program's frame.

  bool operator==(const Target&) const = default;
};

/// The targets of the active window or, while one is open, of its menu or dialog. Empty if it exposes none.
using Targets = std::vector<Target>;

}  // namespace hohoemi
