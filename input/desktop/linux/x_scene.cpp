#include "input/desktop/linux/x_scene.h"

#include <X11/extensions/Xdamage.h>
#include <unistd.h>

namespace hohoemi {
namespace {

unsigned long process_of_window(const XConnection& x, XId window) {
  const std::vector<XId> process = x.property(window, "_NET_WM_PID").numbers();
  return process.empty() ? 0 : process.front();
}

/// `property` holds margins: left, right, top, bottom.
Rect with_margins(const XConnection& x, XId window, const Rect& area, const char* property, int sign) {
  const std::vector<XId> margins = x.property(window, property).numbers();
  if (margins.size() != 4) return area;
  const auto margin = [&](int side) { return sign * static_cast<int>(margins[side] & 0xFFFFU); };
  return {area.x - margin(0), area.y - margin(2), area.width + margin(0) + margin(1),
          area.height + margin(2) + margin(3)};
}

std::optional<XWindowAttributes> shown_window(const XConnection& x, XId window) {
  XWindowAttributes attributes{};
  if (XGetWindowAttributes(x.display(), window, &attributes) == 0) return std::nullopt;
  if (attributes.map_state != IsViewable || attributes.c_class != InputOutput) return std::nullopt;
  return attributes;
}

std::vector<Rect> popups_of(const XConnection& x, XId window) {
  Window unused = 0;
  Window* listed = nullptr;
  unsigned count = 0;
  if (XQueryTree(x.display(), x.root(), &unused, &unused, &listed, &count) == 0) return {};
  const std::unique_ptr<Window[], decltype(&XFree)> windows(listed, XFree);
  std::vector<Rect> popups;
  for (unsigned i = 0; i < count; ++i) {
    if (windows[i] == window || x.client_of(windows[i]) != x.client_of(window)) continue;
    const auto popup = shown_window(x, windows[i]);
    if (!popup || popup->override_redirect == False) continue;
    const std::vector<XId> types = x.property(windows[i], "_NET_WM_WINDOW_TYPE").numbers();
    if (!types.empty() && types.front() == x.atom("_NET_WM_WINDOW_TYPE_TOOLTIP")) continue;
    popups.push_back({popup->x, popup->y, popup->width, popup->height});
  }
  return popups;
}

std::vector<Rect> covers_of(const XConnection& x, XId window) {
  const std::vector<XId> stack = x.property(x.root(), "_NET_CLIENT_LIST_STACKING").numbers();
  std::vector<Rect> covers;
  for (auto above = std::find(stack.begin(), stack.end(), window); above != stack.end(); ++above) {
    if (*above == window || !shown_window(x, *above)) continue;
    if (process_of_window(x, *above) == static_cast<unsigned long>(getpid())) continue;
    const Rect inner = with_margins(x, *above, x.area(*above).value_or(Rect{}), "_GTK_FRAME_EXTENTS", -1);
    covers.push_back(with_margins(x, *above, inner, "_NET_FRAME_EXTENTS", 1));
  }
  return covers;
}

}  // namespace

XScene read_scene(const XConnection& x) {
  const XId window = x.focused_window();
  const std::optional<Rect> area = window == 0 ? std::nullopt : x.area(window);
  if (!area) return {};
  return {.window = window,
          .process = process_of_window(x, window),
          .area = *area,
          .with_border = with_margins(x, window, *area, "_NET_FRAME_EXTENTS", 1),
          .without_shadow = with_margins(x, window, *area, "_GTK_FRAME_EXTENTS", -1),
          .popups = popups_of(x, window),
          .covers = covers_of(x, window),
          .monitors = x.monitors()};
}

RedrawWatch::RedrawWatch(const XConnection& x) : x_(x) {
  int first_error = 0;
  if (XDamageQueryExtension(x.display(), &first_event_, &first_error) == False) first_event_ = 0;
}

bool RedrawWatch::redrawn(XId window) {
  constexpr int widest_caret = 8;
  if (first_event_ == 0) return true;
  bool drawn = window != window_;
  if (drawn) {
    if (damage_ != 0) XDamageDestroy(x_.display(), damage_);
    damage_ = window == 0 ? 0 : XDamageCreate(x_.display(), window, XDamageReportBoundingBox);
    window_ = window;
  }
  if (damage_ != 0) XDamageSubtract(x_.display(), damage_, None, None);
  while (!x_.lost() && XPending(x_.display()) > 0) {
    XEvent event;
    XNextEvent(x_.display(), &event);
    if (event.type != first_event_ + XDamageNotify) continue;
    drawn |= reinterpret_cast<XDamageNotifyEvent*>(&event)->area.width > widest_caret;
  }
  return drawn;
}

}  // namespace hohoemi
