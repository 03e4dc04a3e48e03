#include <X11/Xlib.h>

#include <csignal>

#include "app/sound/sound_system.h"

namespace hohoemi {

void ring_bell(bool loud) {
  Display* display = XOpenDisplay(nullptr);
  if (display == nullptr) return;
  XBell(display, loud ? 100 : -70);
  XCloseDisplay(display);
}

void survive_broken_pipes() {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGPIPE);
  pthread_sigmask(SIG_BLOCK, &signals, nullptr);
}

}  // namespace hohoemi
