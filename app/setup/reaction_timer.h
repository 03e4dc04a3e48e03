#pragma once

#include <optional>
#include <random>
#include <vector>

#include "core/motion.h"

namespace hohoemi::setup {

/// Measures how soon the user moves after a signal that comes at uneven times.
///
///   signal   ___wait___|‾‾‾‾‾‾‾‾‾|______wait______|‾‾‾
///   motion   _______________/‾‾‾‾‾‾‾\_____
///                      |<-->| the reaction. A motion that begins too early, or none at all, does not count.
class ReactionTimer {
 public:
  static constexpr int trials = 5;

  ReactionTimer(Time start, unsigned seed);

  void feed(const MotionEvent& event);
  void advance(Time now);

  bool signalling() const { return signalled_.has_value(); }
  int answered() const { return static_cast<int>(reactions_.size()); }

  /// It gives up after as many signals without an answer as there are trials.
  bool done() const { return answered() >= trials || misses_ >= trials; }

  /// A slowish one, since the scan must suit those too. None after too few answers.
  std::optional<Duration> reaction() const;

 private:
  void wait_from(Time time);

  std::minstd_rand random_;
  Time due_{};
  std::optional<Time> signalled_;
  bool moving_ = false;
  int misses_ = 0;
  std::vector<Duration> reactions_;
};

/// The scan step for a beginner with this reaction time.
Duration scan_step_for(Duration reaction);

}  // namespace hohoemi::setup
