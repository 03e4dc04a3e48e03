#pragma once

#include <string>
#include <vector>

#include "input/desktop/linux/x_connection.h"

namespace hohoemi {

/// What the X server knows of the active window. Unlike what programs say, it is always in physical pixels.
struct XScene {
  XId window = 0;  ///< 0 if no X11 window has the focus.
  unsigned long process = 0;
  Rect area;
  Rect with_border;          ///< With the window manager's frame.
  Rect without_shadow;       ///< Without the shadow that the program draws itself.
  std::vector<Rect> popups;  ///< The program's menus and bubbles.
  std::vector<Rect> covers;  ///< Other windows above it. Not our own, which make way for the pointer.
  std::vector<Rect> monitors;

  bool operator==(const XScene&) const = default;
};

XScene read_scene(const XConnection& x);

/// Tells when a window draws, so that one which stands still need not be asked again.
class RedrawWatch {
 public:
  explicit RedrawWatch(const XConnection& x);

  /// Whether the window has drawn more than a caret since the last call; always true if the server cannot tell.
  /// Takes all the connection's events.
  bool redrawn(XId window);

 private:
  const XConnection& x_;
  int first_event_ = 0;  ///< 0 without the DAMAGE extension.
  XId window_ = 0;
  XId damage_ = 0;
};

}  // namespace hohoemi
