#pragma once

#include <string_view>

#include "core/control/picture.h"

namespace hohoemi {

/// The three joints of Yoshikawa's hand, each as a share of its range from -1 to 1.
struct HandPose {
  double wrist = 0;    ///< Flexed is positive, extended negative.
  double fingers = 0;  ///< Closed, or spread.
  double forearm = 0;  ///< Pronated (palm down), or supinated.

  bool operator==(const HandPose&) const = default;
};

/// Equation 10: the motion's joint, moved by `strength` (0 to 1) of its range. A name such as "flex", "fist" or "回内"
/// says which joint; otherwise the roles take the paper's order: flex, extend, close, open, pronate, supinate.
HandPose hand_pose(std::string_view motion_name, int role, double strength);

/// Whether a name is plainly that of a motion which the hand can show: "Close hand" is, "Close eyes" is not.
bool names_hand_motion(std::string_view motion_name);

/// A right hand and forearm, as their owner sees them held out to the side. It also serves as the cue in training.
Picture hand_picture(const HandPose& pose);

}  // namespace hohoemi
