#pragma once

#include <array>

#include "core/settings.h"

namespace hohoemi {

inline constexpr Setting control_mode =
    choice_setting("control.mode", "auto scan two-motion multi-motion",
                   N_("How motions drive the panel; auto goes by how many were taught."));
inline constexpr Setting help_hold =
    number_setting("control.help_hold_ms", "6000", 1000, 15000,
                   N_("With two or more motions, holding the first this long opens the help menu."));
inline constexpr Setting long_motion =
    number_setting("control.long_ms", "1200", 400, 10000,
                   N_("A motion that has a command for when it is long counts as long after this time."));
inline constexpr Setting control_mapping =
    text_setting("control.mapping", "", N_("Changes to which motion does what, as the set-up window writes them."));
inline constexpr Setting ignore_bursts =
    flag_setting("control.ignore_bursts", true, N_("Send no command during a burst of motions, such as a spasm."));

inline constexpr Setting scan_step =
    number_setting("scan.step_ms", "1000", 100, 10000, N_("How long each cell stays lit."));
inline constexpr Setting scan_first_item =
    number_setting("scan.first_item_ms", "400", 0, 10000, N_("Extra time on a first cell."));
inline constexpr Setting scan_group_loops =
    number_setting("scan.group_loops", "2", 1, 10, N_("Rounds through an entered group before it is left again."));
inline constexpr Setting scan_loops =
    number_setting("scan.loops", "10", 0, 100,
                   N_("Rounds through the panel before the scan stops until the next motion; 0 never stops."));
inline constexpr Setting scan_hold =
    number_setting("scan.hold_ms", "0", 0, 3000, N_("A motion counts only once it has been held this long."));
inline constexpr Setting scan_ignore_repeat = number_setting(
    "scan.ignore_repeat_ms", "0", 0, 3000, N_("A motion that begins this soon after the last one is ignored."));
inline constexpr Setting scan_wait_after =
    number_setting("scan.wait_after_ms", "0", 0, 10000, N_("How long the scan waits after a selection."));
inline constexpr Setting scan_auto_speed =
    flag_setting("scan.auto_speed", false, N_("Fit the scan speed to the measured reaction time and to corrections."));
inline constexpr Setting scan_cue = choice_setting("scan.cue", "none tick speech", N_("The sound of each scan step."));

inline constexpr Setting pointer_layout =
    choice_setting("pointer.layout", "crosshair grid classic", N_("How a place on the screen is reached."));
inline constexpr Setting pointer_speed = number_setting(
    "pointer.speed", "100", 20, 300, N_("The speed of the crosshair and of the gliding pointer, in percent."));
inline constexpr Setting scroll_interval =
    number_setting("pointer.scroll_ms", "500", 50, 5000, N_("The time between wheel notches while scrolling."));

inline constexpr Setting panel_size = number_setting("panel.size", "100", 60, 200, N_("The panel's size, in percent."));
inline constexpr Setting panel_corner = choice_setting("panel.corner", "bottom-right bottom-left top-left top-right",
                                                       N_("The corner of the screen where the panel stays."));

inline constexpr Setting rest_hold = number_setting(
    "rest.hold_ms", "1000", 0, 5000, N_("How long the first motion of the waking pattern must be held."));
inline constexpr Setting call_command =
    text_setting("call.command", "", N_("A program, with its arguments, to start when the user calls for help."));

inline constexpr std::array control_settings{
    &control_mode,   &help_hold,     &ignore_bursts,      &scan_step,       &scan_first_item, &scan_group_loops,
    &scan_loops,     &scan_hold,     &scan_ignore_repeat, &scan_wait_after, &scan_auto_speed, &scan_cue,
    &pointer_layout, &pointer_speed, &scroll_interval,    &panel_size,      &panel_corner,    &rest_hold,
    &call_command,   &long_motion,   &control_mapping};

}  // namespace hohoemi
