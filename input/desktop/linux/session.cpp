#include "input/desktop/linux/session.h"

#include <cstdlib>

namespace hohoemi {

SessionKind session_kind(const XConnection* x) {
  if (x != nullptr) return x->is_xwayland() ? SessionKind::wayland : SessionKind::x11;
  const char* wayland = std::getenv("WAYLAND_DISPLAY");
  return wayland != nullptr && *wayland != '\0' ? SessionKind::wayland : SessionKind::none;
}

}  // namespace hohoemi
