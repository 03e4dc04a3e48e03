#include "tests/support/pseudo_terminal.h"

#include <fcntl.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <cstdlib>
#include <stdexcept>

namespace hohoemi::test {
namespace {

/// Sends until all is gone or `give_up` says so.
bool send_all(int device, std::string_view bytes, const std::function<bool()>& give_up) {
  while (!bytes.empty()) {
    const ssize_t sent = ::write(device, bytes.data(), bytes.size());
    if (sent > 0) {
      bytes.remove_prefix(sent);
      continue;
    }
    if (give_up()) return false;
    pollfd room{device, POLLOUT, 0};
    poll(&room, 1, 10);
  }
  return true;
}

}  // namespace

PseudoTerminal::PseudoTerminal() : device_(posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC)) {
  std::array<char, 128> name{};
  if (device_ < 0 || grantpt(device_) != 0 || unlockpt(device_) != 0 ||
      ptsname_r(device_, name.data(), name.size()) != 0) {
    throw std::runtime_error("Cannot make a pseudo-terminal.");
  }
  port_ = name.data();
  held_port_ = open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC);
  termios mode{};
  tcgetattr(held_port_, &mode);
  cfmakeraw(&mode);
  tcsetattr(held_port_, TCSANOW, &mode);
}

PseudoTerminal::~PseudoTerminal() { unplug(); }

void PseudoTerminal::write(std::string_view bytes) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes(1);
  if (!send_all(device_, bytes, [&] { return unplugged_ || std::chrono::steady_clock::now() > deadline; })) {
    throw std::runtime_error("Nobody reads " + port_);
  }
}

std::string PseudoTerminal::read() const {
  std::array<char, 4096> bytes{};
  const ssize_t count = ::read(device_, bytes.data(), bytes.size());
  return {bytes.data(), count > 0 ? static_cast<std::size_t>(count) : 0};
}

void PseudoTerminal::stream(double rate, std::function<std::string(std::int64_t)> sample) {
  streamer_ = std::thread([this, rate, sample = std::move(sample)] {
    const auto start = std::chrono::steady_clock::now();
    for (std::int64_t next = 0; !unplugged_;) {
      const double due = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() * rate;
      std::string bytes;
      while (static_cast<double>(next) < due) bytes += sample(next++);
      send_all(device_, bytes, [this] { return unplugged_.load(); });
      std::this_thread::sleep_for(std::chrono::milliseconds(4));
    }
  });
}

void PseudoTerminal::unplug() {
  if (unplugged_.exchange(true)) return;
  if (streamer_.joinable()) streamer_.join();
  close(held_port_);
  close(device_);
}

}  // namespace hohoemi::test
