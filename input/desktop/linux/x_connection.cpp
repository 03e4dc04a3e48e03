#include "input/desktop/linux/x_connection.h"

#include <X11/extensions/Xrandr.h>
#include <poll.h>

#include <cstring>
#include <map>
#include <mutex>

#include "core/error.h"
#include "core/translate.h"

// Last, since its macros break the standard headers.
#include <X11/Xlibint.h>
#undef min
#undef max

namespace hohoemi {
namespace {

/// Xlib's error hooks carry no user data, so they find a connection's `refused_` flag here.
struct OwnDisplays {
  std::mutex mutex;
  std::map<Display*, bool*> refused;
  XIOErrorHandler foreign_handler = nullptr;
};

OwnDisplays& own_displays() {
  static auto* displays = new OwnDisplays;  // Never destroyed: threads may outlive the statics.
  return *displays;
}

/// Hooked per display, since the process-wide handler belongs to GTK. Returning False swallows the error.
Bool note_refusal(Display* display, XErrorEvent* /*event*/, xError* /*wire*/) {
  const std::lock_guard lock(own_displays().mutex);
  *own_displays().refused.at(display) = true;
  return False;
}

int survive_lost_server(Display* display) {
  std::unique_lock lock(own_displays().mutex);
  if (own_displays().refused.contains(display)) return 0;
  lock.unlock();
  return own_displays().foreign_handler(display);
}

void note_loss(Display* display, void* lost) {
  *static_cast<bool*>(lost) = true;
  XUnlockDisplay(display);  // Xlib, expecting an exit, has locked out all other threads.
}

using MonitorList = std::unique_ptr<XRRMonitorInfo[], decltype(&XRRFreeMonitors)>;

MonitorList list_monitors(const XConnection& x, int& count) {
  count = 0;
  MonitorList list(x.has_extension("RANDR") ? XRRGetMonitors(x.display(), x.root(), True, &count) : nullptr,
                   XRRFreeMonitors);
  if (!list) count = 0;
  return list;
}

}  // namespace

std::vector<XId> XProperty::numbers() const {
  std::vector<XId> items(format == 32 ? bytes.size() / sizeof(XId) : 0);
  if (!items.empty()) std::memcpy(items.data(), bytes.data(), items.size() * sizeof(XId));
  return items;
}

std::unique_ptr<XConnection> XConnection::open() {
  static std::once_flag once;
  std::call_once(once, [] {
    XInitThreads();
    own_displays().foreign_handler = XSetIOErrorHandler(survive_lost_server);
  });
  Display* display = XOpenDisplay(nullptr);
  return display == nullptr ? nullptr : std::make_unique<XConnection>(display);
}

std::unique_ptr<XConnection> XConnection::require() {
  auto connection = open();
  if (!connection) throw Error(tr("Cannot reach an X11 display. Start Hohoemi from within the desktop."));
  return connection;
}

XConnection::XConnection(Display* display) : display_(display) {
  {
    const std::lock_guard lock(own_displays().mutex);
    own_displays().refused[display] = &refused_;
  }
  for (int code = 1; code < 256; ++code) XESetWireToError(display, code, note_refusal);
  XSetIOErrorExitHandler(display, note_loss, &lost_);
}

XConnection::~XConnection() {
  XCloseDisplay(display_);
  const std::lock_guard lock(own_displays().mutex);
  std::erase_if(own_displays().refused, [&](const auto& entry) { return entry.second == &refused_; });
}

XId XConnection::root() const { return DefaultRootWindow(display_); }

XId XConnection::atom(const char* name) const { return XInternAtom(display_, name, False); }

bool XConnection::sync() {
  if (!lost_) XSync(display_, False);
  if (lost_) throw Error(tr("The connection to the X11 display is lost. Log in again, and start Hohoemi."));
  const bool accepted = !refused_;
  refused_ = false;
  return accepted;
}

void XConnection::wait(std::chrono::milliseconds patience) const {
  pollfd server{ConnectionNumber(display_), POLLIN, 0};
  ::poll(&server, 1, static_cast<int>(patience.count()));
}

XProperty XConnection::property(XId window, const char* name) const {
  constexpr long most_words = 16L << 20;
  XProperty value;
  unsigned long count = 0;
  unsigned long left = 0;
  unsigned char* data = nullptr;
  if (XGetWindowProperty(display_, window, atom(name), 0, most_words, False, AnyPropertyType, &value.type,
                         &value.format, &count, &left, &data) != Success ||
      data == nullptr) {
    return {};
  }
  value.bytes.assign(reinterpret_cast<char*>(data), count * (value.format == 32 ? sizeof(long) : value.format / 8));
  XFree(data);
  return left == 0 ? value : XProperty{};
}

bool XConnection::has_extension(const char* name) const {
  int unused = 0;
  return XQueryExtension(display_, name, &unused, &unused, &unused) != False;
}

bool XConnection::is_xwayland() const {
  if (has_extension("XWAYLAND")) return true;
  // Before version 23, only the names of its monitors tell.
  int count = 0;
  const MonitorList list = list_monitors(*this, count);
  if (count == 0) return false;
  const std::unique_ptr<char, decltype(&XFree)> name(XGetAtomName(display_, list[0].name), XFree);
  return name && std::string_view(name.get()).starts_with("XWAYLAND");
}

std::vector<Rect> XConnection::monitors() const {
  int count = 0;
  const MonitorList list = list_monitors(*this, count);
  std::vector<Rect> rects;
  for (int i = 0; i < count; ++i) {
    const Rect rect{list[i].x, list[i].y, list[i].width, list[i].height};
    if (rect.empty()) continue;
    if (list[i].primary != False) {
      std::erase(rects, rect);
      rects.insert(rects.begin(), rect);
    } else if (std::find(rects.begin(), rects.end(), rect) == rects.end()) {  // A mirror is no second monitor.
      rects.push_back(rect);
    }
  }
  if (rects.empty()) {
    const Screen* screen = DefaultScreenOfDisplay(display_);
    rects.push_back(area(root()).value_or(Rect{0, 0, screen->width, screen->height}));
  }
  return rects;
}

std::optional<Point> XConnection::pointer() const {
  Window window = 0;
  Point at;
  int relative = 0;
  unsigned state = 0;
  if (XQueryPointer(display_, root(), &window, &window, &at.x, &at.y, &relative, &relative, &state) == False) return {};
  return at;
}

XId XConnection::focused_window() const {
  Window window = 0;
  int revert = 0;
  XGetInputFocus(display_, &window, &revert);
  // Toolkits put the focus on a hidden child; the top level is the first that has a class.
  while (!lost_ && window > PointerRoot && window != root()) {
    if (property(window, "WM_CLASS").type != 0) return window;
    Window top = 0;
    Window* children = nullptr;
    unsigned count = 0;
    if (XQueryTree(display_, window, &top, &window, &children, &count) == 0) break;
    XFree(children);
  }
  return 0;
}

std::optional<Rect> XConnection::area(XId window) const {
  XWindowAttributes attributes{};
  if (XGetWindowAttributes(display_, window, &attributes) == 0) return {};
  Rect rect{0, 0, attributes.width, attributes.height};
  Window child = 0;
  if (XTranslateCoordinates(display_, window, root(), 0, 0, &rect.x, &rect.y, &child) == False) return {};
  return rect;
}

XId XConnection::client_of(XId window) const { return window & ~display_->resource_mask; }

}  // namespace hohoemi
