#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/settings.h"

namespace hohoemi {

/// Starts a program, never through a shell, and asks it to expose its targets. Does not wait for it, and it outlives
/// us. Throws Error if it cannot be started.
void launch(const std::vector<std::string>& arguments);

/// Opens an address in the browser of `desktop.browser`, or else in the desktop's default one; with an empty address,
/// just starts that browser. `example.org` and `/a/file.html` are addresses too. Throws as `launch` does.
void browse(std::string_view address, const Settings& settings);

/// What `browse` would launch. Throws Error if there is no browser.
std::vector<std::string> browser_command(std::string_view address, const Settings& settings);

}  // namespace hohoemi
