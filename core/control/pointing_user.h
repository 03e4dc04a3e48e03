#pragma once

#include <cstdint>

#include "core/control/simulated_user.h"

namespace hohoemi {

/// A simulated user who left-clicks places on the screen, in any pointer layout. Every onset and release is off by a
/// seeded error of σ = 80 ms, and they correct what goes wrong.
class PointingUser {
 public:
  explicit PointingUser(ModeManager& manager, std::uint32_t seed = 1, SimulatedUser::Sensing sensing = events_of);

  /// Brings the pointer into `target`, starting from the main panel or the click panel. Returns false if they give up.
  bool reach(const Rect& target);

  /// The same, and clicks.
  bool click(const Rect& target);

  const std::vector<Motion>& motions() const { return user_.motions(); }

 private:
  void glide_towards(const Rect& target);
  void steer_towards(const Rect& target);
  void stop_line(const Rect& target);

  ModeManager& manager_;
  SimulatedUser user_;
};

}  // namespace hohoemi
