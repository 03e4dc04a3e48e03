#pragma once

#include <array>
#include <optional>
#include <tuple>

#include "core/motion.h"

namespace hohoemi {

/// What the classifier made of one frame.
struct Frame {
  Time time{};
  double level = 0;    ///< How active the muscle is; 1 is the threshold (F_th in Shima 2012).
  int motion = 0;      ///< The likeliest motion, even at rest.
  double entropy = 0;  ///< Of the posterior.
  double support = 1;  ///< How much the frame speaks for `motion`, from -1 to 1.
  bool unknown = false;
  bool faulty = false;
  double force = 0;  ///< These two are as in FeatureFrame.
  double quickness = 0;
};

/// Turns frames into whole motions: one contraction, one motion.
///
///   level   ___/‾‾‾‾‾‾‾‾‾‾‾‾‾‾\_/‾‾\________________
///   state   idle|unsure|    held       |settling|idle
///              ^onset  ^decided        ^released
///
/// A contraction that ends while unsure is rejected. So is one that stays unsure too long, and the rest of it is
/// ignored, so that nothing fires long after the person meant it. One that is under way at the start is ignored too,
/// and a hold is released after half a minute, when it is more likely a cramp or a slipped sensor.
class MotionDecider {
 public:
  struct Thresholds {
    double entropy = 1;    ///< H_th: at or above it a frame is too ambiguous to count.
    Duration agreement{};  ///< O_th as a time, so that it holds at any sample rate.
    bool graded = false;   ///< Evidence for a motion or its end is summed; otherwise one frame against starts it anew.
    double release_level = 1;  ///< A hold ends below this level…
    Duration release{};        ///< …once it has stayed there this long.
    Duration rearm{};          ///< The rest that must follow before another onset.
    double foot_level = 0;     ///< The onset is dated to when the level was last this low…
    Duration lag{};            ///< …less the delay of the front end.

    static auto fields(auto& self) {
      return std::tie(self.entropy, self.agreement, self.graded, self.release_level, self.release, self.rearm,
                      self.foot_level, self.lag);
    }
  };

  static constexpr Duration longest_hold = 30s;

  /// `period` lies between frames; `start` is the earliest that an onset may be dated to.
  MotionDecider(const Thresholds& thresholds, Duration period, Time start);

  /// Never blocks or allocates. In the event, `motion` is the frames' own, `speed` the greatest quickness up to the
  /// decision and `strength` the greatest force.
  std::optional<MotionEvent> advance(const Frame& frame);

  /// Ends the contraction in progress, if there is one.
  std::optional<MotionEvent> finish(Time time);

 private:
  enum class State { idle, unsure, held, settling };

  std::optional<MotionEvent> await_onset(const Frame& frame);
  std::optional<MotionEvent> weigh(const Frame& frame);
  void count(const Frame& frame);
  void count_quiet(const Frame& frame);
  Duration share_of_period(double share) const;
  MotionEvent end(Time time, Rejection rejection);

  Thresholds thresholds_;
  Duration period_;
  State state_ = State::settling;
  MotionEvent event_;
  Time foot_;
  Time last_end_;
  Time noticed_{};
  Duration quiet_{};
  Duration ambiguous_{};
  Duration unknown_{};
  std::array<Duration, max_motions> agreed_{};
};

}  // namespace hohoemi
