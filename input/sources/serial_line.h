#pragma once

#include <chrono>
#include <memory>
#include <string>
#include <string_view>

namespace hohoemi {

/// A serial port with eight data bits, no parity and no flow control. Everything throws an Error that names it.
class SerialLine {
 public:
  /// `address` is "PORT" or "PORT@BAUD".
  SerialLine(std::string_view address, int usual_baud);
  ~SerialLine();

  const std::string& name() const;

  /// What has come, as soon as there is any; nothing after `patience`. It is valid until the next call.
  std::string_view read(std::chrono::milliseconds patience);

  /// Gives up after a second.
  void write(std::string_view bytes);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace hohoemi
