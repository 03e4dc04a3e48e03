#pragma once

#include <string_view>

#include "core/control/board.h"
#include "core/settings.h"

namespace hohoemi {

enum class ControlMode { scan, two_motion, multi_motion };

/// The mode that the settings ask for, or the nearest that so few motions can work.
ControlMode control_mode_for(const Settings& settings, int motions);

/// Whether each of the paper's nine pointer commands has a motion of its own on the main panel.
bool has_direct_motions(ControlMode mode, int motions);

/// What one motion does. An empty verb does nothing.
///
/// Besides the verbs of Session::run there are the scanner's: `select`, `next`, `previous` and `reverse`.
struct Binding {
  Command command;
  Command when_held;  ///< After `control.help_hold_ms`.
};

/// The default mapping of `motion` (0 is m1) on a board of the panel named `panel`.
Binding binding_of(int motion, ControlMode mode, int motions, std::string_view panel, Board::Drive drive);

}  // namespace hohoemi
