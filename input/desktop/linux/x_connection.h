#pragma once

#include <chrono>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/geometry.h"

struct _XDisplay;  // NOLINT(readability-identifier-naming): Xlib's name.

namespace hohoemi {

using XId = unsigned long;  ///< A window or an atom; 0 is none.

/// X numbers keys as the kernel does, plus this.
inline constexpr int x_keycode_offset = 8;

struct XProperty {
  XId type = 0;  ///< 0 if the window has no such property.
  int format = 8;
  std::string bytes;  ///< As Xlib has them: an item of format 32 takes a `long`.

  std::vector<XId> numbers() const;
};

/// A connection of our own to the X server. No error on it ends the process, as it would with plain Xlib: a refused
/// request is only noted, and a lost server makes `sync` throw. One thread uses it at a time.
class XConnection {
 public:
  /// Null if there is no server to be reached.
  static std::unique_ptr<XConnection> open();

  /// Throws Error if there is none.
  static std::unique_ptr<XConnection> require();

  explicit XConnection(_XDisplay* display);
  XConnection(const XConnection&) = delete;
  XConnection& operator=(const XConnection&) = delete;
  ~XConnection();

  _XDisplay* display() const { return display_; }
  XId root() const;
  XId atom(const char* name) const;
  bool lost() const { return lost_; }

  /// Waits until the server has done all that was asked. Returns false if it refused something since the last call.
  bool sync();

  /// Waits for input from the server. Touches no state, so it needs no lock.
  void wait(std::chrono::milliseconds patience) const;

  XProperty property(XId window, const char* name) const;
  bool has_extension(const char* name) const;

  /// Whether this server is only the X11 part of a Wayland desktop.
  bool is_xwayland() const;

  /// The primary first; never empty.
  std::vector<Rect> monitors() const;
  std::optional<Point> pointer() const;

  /// The program's top-level window that gets the keys, or 0.
  XId focused_window() const;
  std::optional<Rect> area(XId window) const;

  /// Equal for all the windows that one client made.
  XId client_of(XId window) const;

 private:
  _XDisplay* display_;
  bool lost_ = false;
  bool refused_ = false;
};

}  // namespace hohoemi
