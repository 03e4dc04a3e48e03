#pragma once

#include "app/cli/command.h"
#include "core/geometry.h"

namespace hohoemi {

inline CliOption screen_option() { return {"--screen", "WxH: the screen, where no display tells it; 1920x1080"}; }

/// What `--screen` says. Throws UsageError.
Rect screen_of(const Invocation& invocation);

}  // namespace hohoemi
