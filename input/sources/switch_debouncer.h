#pragma once

#include <optional>
#include <vector>

#include "core/motion.h"

namespace hohoemi {

/// Turns the closing and opening of contacts into motions: one press, one motion, however the contact bounces.
///
///   contact   __|‾|_|‾‾‾‾‾‾‾‾|_|‾|__________
///   events      ^onset, decided  |-settling-^released
///
/// While one switch is held the others are ignored. Times must not decrease.
class SwitchDebouncer {
 public:
  static constexpr Duration settling = 40ms;

  void change(Time time, int motion, bool closed, std::vector<MotionEvent>& events);
  void advance(Time time, std::vector<MotionEvent>& events);

 private:
  std::optional<MotionEvent> held_;
  std::optional<Time> opened_;
};

}  // namespace hohoemi
