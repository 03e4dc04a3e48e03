#pragma once

#include "core/control/picture.h"
#include "core/music/performer.h"
#include "core/music/practice.h"
#include "core/music/sonifier.h"

namespace hohoemi {

/// The notes as they pass, the player's own in front and the next step lit, above the tempo and the dynamics.
Picture score_picture(const Performer& performer, Time now);

/// The papers' feedback display, above the trials so far. `since` is how long the exercise has run.
Picture practice_picture(const PracticeSet& set, Time now, Duration since);

/// A bar for each muscle.
Picture muscles_picture(const Muscles& muscles);

}  // namespace hohoemi
