#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "app/assistant/sole_assistant.h"

namespace hohoemi {
namespace {

/// In a folder of the user's own, and named after the display.
std::filesystem::path claim_file(const char* extension) {
  const auto variable = [](const char* name) {
    const char* value = std::getenv(name);
    return std::string(value != nullptr ? value : "");
  };
  std::string display = variable("DISPLAY");
  std::ranges::replace(display, '/', '_');
  const std::string runtime = variable("XDG_RUNTIME_DIR");
  return std::filesystem::path(runtime.empty() ? variable("HOME") + "/.cache" : runtime) /
         ("hohoemi" + display + extension);
}

}  // namespace

bool claim_desktop() {
  std::error_code ignored;
  std::filesystem::create_directories(claim_file(".lock").parent_path(), ignored);
  const int lock = open(claim_file(".lock").c_str(), O_CREAT | O_RDWR | O_CLOEXEC, 0600);
  if (lock < 0 || flock(lock, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) {
    asked_to_show();
    return true;
  }
  close(lock);
  const std::ofstream request(claim_file(".show"));
  return false;
}

bool asked_to_show() {
  std::error_code ignored;
  return std::filesystem::remove(claim_file(".show"), ignored);
}

}  // namespace hohoemi
