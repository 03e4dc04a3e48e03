#include <csignal>

#include "app/sound/sound_system.h"
#include "input/desktop/linux/x_connection.h"

// Last, because its macros have names such as None and Status.
#include <X11/Xlib.h>

namespace hohoemi {

void ring_bell(bool loud) {
  if (const auto x = XConnection::open()) XBell(x->display(), loud ? 100 : -70);
}

void survive_broken_pipes() {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGPIPE);
  pthread_sigmask(SIG_BLOCK, &signals, nullptr);
}

}  // namespace hohoemi
