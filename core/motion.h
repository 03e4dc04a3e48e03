#pragma once

#include <array>
#include <string>
#include <vector>

#include "core/signal_time.h"

namespace hohoemi {

/// The most motions that one person can be taught.
inline constexpr int max_motions = 16;

/// One contraction, whole.
struct Motion {
  Time onset{};
  Time decided{};
  Time release{};
  int motion = 0;         ///< Its role: 0 is m1.
  double speed = 0.5;     ///< How quickly it began, 0 to 1. Thirds of that range are the three speed levels.
  double strength = 0.5;  ///< How hard it was, 0 to 1.
};

/// Why a contraction gave no command.
enum class Rejection {
  none,
  too_short,   ///< It ended before enough frames agreed.
  ambiguous,   ///< The entropy stayed high.
  unknown,     ///< It is like nothing that was taught.
  bad_signal,  ///< The sensor clipped, came off or gave garbage.
};

/// A contraction as it unfolds: `onset`, then either `rejected`, or `decided` and later `released`.
/// Contractions never overlap, and `time` never decreases.
struct MotionEvent {
  enum class Kind { onset, decided, rejected, released };

  Kind kind = Kind::onset;
  Time time{};            ///< When this became known.
  Time onset{};           ///< When the contraction began; no later than `time`.
  int motion = 0;         ///< As in Motion, from `decided` on.
  double speed = 0.5;     ///< As in Motion, from `decided` on.
  double strength = 0.5;  ///< As in Motion; at `released`, the greatest during the hold.
  Rejection rejection = Rejection::none;
  bool beat = false;  ///< From the beat detector, whose events run beside the recognizer's and serve music alone.
};

/// The events of a whole motion, in order.
inline std::vector<MotionEvent> events_of(const Motion& motion) {
  const auto at = [&](MotionEvent::Kind kind, Time time) {
    return MotionEvent{kind, time, motion.onset, motion.motion, motion.speed, motion.strength};
  };
  return {at(MotionEvent::Kind::onset, motion.onset), at(MotionEvent::Kind::decided, motion.decided),
          at(MotionEvent::Kind::released, motion.release)};
}

/// What the recognizer sees at this moment.
struct Reading {
  double level = 0;                 ///< The force, scaled so that 1 is the threshold.
  double strength = 0;              ///< 0 at rest, 1 at the strongest taught contraction.
  int guess = -1;                   ///< The likeliest motion before any rejection, or -1 for rest.
  std::array<double, 2> muscles{};  ///< The activity under the first and the second half of the channels, 0 to 1.
};

}  // namespace hohoemi
