#pragma once

#include <optional>
#include <vector>

#include "core/motion.h"
#include "core/settings.h"

namespace hohoemi {

/// Applies `scan.hold_ms` and `scan.ignore_repeat_ms`, and lets only well-formed contractions through: whatever comes
/// in, what goes out is `onset`, then `rejected`, or `decided` and `released`.
///
///   level   ___/‾‾‾‾‾‾‾‾‾‾‾‾‾\___/‾‾\___
///   state   idle|begun|holding|held|idle       the second is ignored if it comes too soon
///                     ^decided^passed on after hold_ms
class MotionGate {
 public:
  /// The events to act on, in order.
  std::vector<MotionEvent> feed(const MotionEvent& event, const Settings& settings);

  /// When a decision that is being held back falls due. Call `pass_decision` then.
  std::optional<Time> deadline() const;
  MotionEvent pass_decision();

  /// Ends the present contraction, if there is one, and ignores the rest of it.
  std::optional<MotionEvent> cancel(Time now);

  /// Whether the latest contraction is ignored as a repeat.
  bool ignored_repeat() const { return ignored_repeat_; }

 private:
  enum class State { idle, begun, holding, held };

  State state_ = State::idle;
  MotionEvent current_;
  std::optional<Time> last_release_;
  bool ignored_repeat_ = false;
};

}  // namespace hohoemi
