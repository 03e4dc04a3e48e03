#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/settings.h"

namespace hohoemi {

/// One result of `hohoemi doctor`.
struct Finding {
  enum class Verdict { works, note, problem };

  Verdict verdict;
  std::string text;                   ///< Translated.
  std::vector<std::string> commands;  ///< The cure, to be pasted into a terminal.
};

/// Tries the display, the outputs, the clipboard, accessibility and the browser. Sends no event and changes nothing.
std::vector<Finding> check_desktop(const Settings& settings);

/// Whether this user may read the sensors that are plugged in. A keyboard or a mouse counts only if `named_switch`
/// names it.
std::vector<Finding> check_sensors(std::string_view named_switch);

Finding check_speech();

/// The command that installs a package.
std::string install_command(std::string_view package);

}  // namespace hohoemi
