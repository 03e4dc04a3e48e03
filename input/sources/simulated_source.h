#pragma once

#include <functional>
#include <memory>

#include "input/sources/source.h"

namespace hohoemi {

/// The simulated mask, by the clock. Every two seconds it makes a motion: left, right, both, and again.
/// If `options` names one or two motions, it makes only those.
std::unique_ptr<Source> open_simulated_source(const SourceOptions& options);

/// The simulated mask, worn by the caller. `held_cheeks` gives 1 for the left plus 2 for the right; it is called about
/// every 5 ms on the thread that reads. A short tap is drawn out into a motion long enough to be recognised.
std::unique_ptr<Source> open_simulated_source(std::function<unsigned()> held_cheeks, const SourceOptions& options = {});

}  // namespace hohoemi
