#pragma once

#include <ostream>

namespace hohoemi {

/// Shows the whole road without a display or a sensor, and tells on `out` what happens. A simulated user clicks a
/// place and writes a word with one cheek; the mask's samples go through the real recognizer and panels.
void demonstrate(std::ostream& out);

}  // namespace hohoemi
