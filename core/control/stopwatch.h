#pragma once

#include <algorithm>
#include <optional>

#include "core/motion.h"

namespace hohoemi {

/// Time that stands still during a motion, from its onset on. Whatever a panel moves by itself runs on one, so that
/// the onset chooses however late the motion is decided.
class Stopwatch {
 public:
  /// Starts again from zero. During a motion, that is when the motion ends.
  void restart(Time now) {
    started_ = now;
    if (stopped_) stopped_ = now;
  }

  void feel(const MotionEvent& event) {
    if (event.kind == MotionEvent::Kind::onset) {
      stopped_ = std::max(event.onset, started_);
    } else if (event.kind != MotionEvent::Kind::decided && stopped_) {
      started_ += event.time - *stopped_;
      stopped_.reset();
    }
  }

  /// For a panel that has just opened, perhaps by a motion that is still held.
  void reset(Time now, bool in_motion) {
    started_ = now;
    stopped_ = in_motion ? std::optional(now) : std::nullopt;
  }

  Duration elapsed(Time now) const { return stopped_.value_or(now) - started_; }

  /// When it will show `reading`; none while it stands still.
  std::optional<Time> reaches(Duration reading) const {
    return stopped_ ? std::nullopt : std::optional(started_ + reading);
  }

 private:
  Time started_{};
  std::optional<Time> stopped_;
};

}  // namespace hohoemi
