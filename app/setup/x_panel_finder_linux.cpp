// Named to come last in the folder's unity build, where Xlib's macros reach no other file.
#include "app/setup/panel_finder.h"
#include "input/desktop/linux/x_connection.h"

#include <X11/Xlib.h>

namespace hohoemi::setup {

std::optional<Rect> shown_panel() {
  const std::unique_ptr<XConnection> x = XConnection::open();
  XId unused = 0;
  XId* listed = nullptr;
  unsigned count = 0;
  if (!x || XQueryTree(x->display(), x->root(), &unused, &unused, &listed, &count) == 0) return std::nullopt;
  const std::vector<XId> windows(listed, listed + count);
  XFree(listed);
  for (const XId window : windows) {
    if (x->property(window, "_NET_WM_NAME").bytes == "Hohoemi panel") return x->area(window);
  }
  return std::nullopt;
}

}  // namespace hohoemi::setup
