#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/control/mode_manager.h"

namespace hohoemi {

/// A user who sees only the view and acts only by motions, in any control mode. They begin a motion no sooner than
/// `reaction` after its cell lights or their last motion ends, and hold it for `shortest_hold` or more.
/// Their times are whole milliseconds, so that a written list of their motions replays exactly.
class SimulatedUser {
 public:
  static constexpr Duration reaction = 500ms;
  static constexpr Duration shortest_hold = 300ms;

  using Wanted = std::function<bool(const Cell&)>;

  /// What the engine learns of a motion.
  using Sensing = std::function<std::vector<MotionEvent>(const Motion&)>;

  /// `timing_error` is asked once for each onset and each release; without it the user's timing is exact.
  explicit SimulatedUser(ModeManager& manager, std::function<Duration()> timing_error = {},
                         Sensing sensing = events_of);

  View view() const { return manager_.view(); }
  Time now() const { return manager_.session().now(); }

  /// Selects the first cell of the board that is `wanted`, holding the last motion for `hold` at `speed`.
  /// Returns false if there is none, or if the scan is too quick for them to hit it.
  bool select(const Wanted& wanted, Duration hold = shortest_hold, double speed = 0.5);
  bool select(const Command& command, Duration hold = shortest_hold, double speed = 0.5);

  /// Makes motion `motion` (0 is m1), meaning it to begin at `onset` or as soon after as they can.
  void make(int motion, Time onset, Duration hold = shortest_hold, double speed = 0.5, double strength = 0.5);

  /// The motion that carries out `command` on the present board, such as "select".
  std::optional<int> motion_for(const Command& command) const;

  void wait(Duration duration) { manager_.advance(now() + duration); }

  const std::vector<Motion>& motions() const { return motions_; }

 private:
  /// `meant` with a timing error. An error that would come before `earliest` comes as much too late instead.
  Time with_error(Time meant, Time earliest);
  void approach(const View& seen, Highlight goal);

  ModeManager& manager_;
  std::function<Duration()> timing_error_;
  Sensing sensing_;
  std::vector<Motion> motions_;
};

}  // namespace hohoemi
