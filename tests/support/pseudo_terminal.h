#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <thread>

namespace hohoemi::test {

/// The device's end of a serial line. The program under test opens `port()`.
class PseudoTerminal {
 public:
  PseudoTerminal();
  PseudoTerminal(const PseudoTerminal&) = delete;
  PseudoTerminal& operator=(const PseudoTerminal&) = delete;
  ~PseudoTerminal();

  const std::string& port() const { return port_; }

  /// Sends all of `bytes`. The line holds a few thousand bytes; then this waits for a reader, and throws after a
  /// minute.
  void write(std::string_view bytes);

  /// What the program has sent since the last call.
  std::string read() const;

  /// From now on a thread sends `sample(0)`, `sample(1)`, … at `rate` a second, catching up after any delay.
  void stream(double rate, std::function<std::string(std::int64_t)> sample);

  /// Stops the stream and pulls the cable.
  void unplug();

 private:
  int device_ = -1;
  int held_port_ = -1;  ///< Keeps the line up and raw while the program has not opened it.
  std::string port_;
  std::atomic<bool> unplugged_ = false;
  std::thread streamer_;
};

}  // namespace hohoemi::test
