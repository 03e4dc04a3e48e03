#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "input/sources/source.h"

namespace hohoemi {

/// While this lives and is renewed, a running assistant leaves its sensor to the set-up window, and so clicks nothing.
/// The loan is a file that must be touched again and again: if the window crashes or hangs, it lapses by itself.
class SensorLoan {
 public:
  static constexpr std::chrono::seconds lapse{5};

  SensorLoan() { renew(); }
  SensorLoan(const SensorLoan&) = delete;
  SensorLoan& operator=(const SensorLoan&) = delete;
  ~SensorLoan();

  /// Cheap enough for every frame.
  void renew();

 private:
  std::chrono::steady_clock::time_point next_touch_;
};

bool sensor_is_lent();

/// The assistant's side: the source that `open` gives, which fails to open and to read during a loan.
std::unique_ptr<Source> open_unless_lent(const std::function<std::unique_ptr<Source>()>& open);

/// The program and arguments of a morning check that needs no hands. `source` is empty for the profile's own.
std::vector<std::string> morning_check_command(const std::filesystem::path& profile, const std::string& source);

}  // namespace hohoemi
