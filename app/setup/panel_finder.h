#pragma once

#include <optional>

#include "core/geometry.h"

namespace hohoemi::setup {

/// Where a running assistant shows its panel, in physical pixels. That panel lies above every window.
std::optional<Rect> shown_panel();

}  // namespace hohoemi::setup
