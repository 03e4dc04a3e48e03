#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/control/board.h"
#include "core/control/picture.h"
#include "core/motion.h"

namespace hohoemi {

/// What is lit on a board.
struct Highlight {
  static constexpr int whole_group = -1;  ///< As `cell`: selecting enters the group.
  static constexpr int way_back = -2;     ///< As `cell`: the step after a group's last cell; selecting leaves it.

  int group = 0;
  int cell = whole_group;

  bool operator==(const Highlight&) const = default;
};

/// Something drawn over the desktop. The pointer's clicks pass through it.
struct Mark {
  enum class Kind {
    line,     ///< A filled strip one pixel thick, such as a crosshair's; the window thickens it.
    band,     ///< The region that is being narrowed down.
    outline,  ///< A target that can still be chosen.
    lit,      ///< A target that a motion would choose now.
  };

  Kind kind = Kind::line;
  Rect area;

  bool operator==(const Mark&) const = default;
};

/// All that the window shows. The window draws it and decides nothing.
struct View {
  std::string panel;
  std::shared_ptr<const Board> board;  ///< Replaced, never changed, so equal pointers mean an equal board.
  std::optional<Highlight> highlight;  ///< None while the scan is paused or the panel takes the motions itself.
  bool frozen = false;                 ///< A motion has begun, and the highlight waits for it.
  std::vector<Mark> marks;
  Picture picture;
  Point pointer;
  std::optional<Point> aim;  ///< A place that the panel must not cover, because the user is working there.

  Reading reading;
  std::string motion;             ///< The name of the motion that is held or was just made; empty otherwise.
  double speed = 0;               ///< Of that motion, 0 to 1.
  std::string notice;             ///< Why a motion was ignored, or what is wrong; translated; usually empty.
  std::vector<std::string> held;  ///< Translated names of what is held down: sticky modifiers, a drag.
  bool calling = false;           ///< The alarm is ringing.
};

}  // namespace hohoemi
