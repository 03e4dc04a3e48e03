#pragma once

#include <ostream>

#include "core/recognition/recognizer.h"
#include "core/signal/simulated_mask.h"

namespace hohoemi {

/// Makes `motion` with the mask's cheeks, and returns what the recognizer finds in the samples.
std::vector<MotionEvent> events_through_mask(const Motion& motion, SimulatedMask& mask, Recognizer& recognizer);

/// Shows the whole road without a display or a sensor, and tells on `out` what happens. A simulated user clicks a
/// place and writes a word with one cheek; the mask's samples go through the real recognizer and panels.
void demonstrate(std::ostream& out);

}  // namespace hohoemi
