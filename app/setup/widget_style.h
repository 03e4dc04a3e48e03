#pragma once

#include <string>

#include "app/setup/form.h"

class wxWindow;

namespace hohoemi::setup {

// What wxWidgets leaves to the operating system.

/// Colours every dressed control.
void use_theme(const Theme& theme);

/// Gives a control its look, and the name that assistive programs know it by.
void dress(wxWindow& control, Look look, const std::string& name);

/// Shows the scroll bar whenever there is more to see, and not only under the pointer.
void keep_scroll_bar(wxWindow& scrolled);

/// Lets the wheel scroll the page under a list of choices, instead of changing the choice.
void ignore_wheel(wxWindow& control);

}  // namespace hohoemi::setup
