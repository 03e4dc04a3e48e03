#include "app/assistant/stop_request.h"

#include <atomic>
#include <csignal>

namespace hohoemi {
namespace {

std::atomic<bool> stop_wanted = false;

}  // namespace

void catch_stop_signals() {
  const auto ask_to_stop = [](int /*signal*/) { stop_wanted = true; };
  std::signal(SIGINT, ask_to_stop);
  std::signal(SIGTERM, ask_to_stop);
#ifdef SIGHUP
  std::signal(SIGHUP, ask_to_stop);
#endif
}

void request_stop() { stop_wanted = true; }
bool stop_requested() { return stop_wanted; }

}  // namespace hohoemi
