#pragma once

#include "core/signal/samples.h"

namespace hohoemi {

/// Whether the sensor gives an envelope, as hobby boards do, and not raw EMG: a motion shifts the level of some channel
/// by far more than that channel ripples.
bool is_envelope(const Recording& recording);

/// The frequency of the mains hum at rest, as the recording's own clock has it; 0 if there is none to speak of.
double hum_frequency(const Recording& recording);

}  // namespace hohoemi
