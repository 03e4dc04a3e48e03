#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/control/board.h"

namespace hohoemi {

/// The kind of the records that hold shortcuts: the name is the key, and the value has one step a line.
inline constexpr std::string_view shortcut_records = "shortcut";

inline constexpr int max_shortcut_steps = 32;

/// The steps of a shortcut: `launch PROGRAM ARGUMENTS`, `browse [ADDRESS]`, `key CHORD`, `type TEXT`,
/// `wait MILLISECONDS` and `open PANEL`. Throws an Error that names the step that is wrong.
std::vector<Command> parse_shortcut(std::string_view steps);

}  // namespace hohoemi
