#pragma once

#include "app/ui/canvas.h"

namespace hohoemi {

/// The lit segments for a Reading::level. The threshold's mark is passed exactly when the level reaches 1; above it the
/// scale is logarithmic, up to eight times the threshold. Below the mark it falls from `shown` only by two or more,
/// so that noise at rest neither flickers nor costs a redraw.
int meter_segments(double level, int shown);

void draw_meter(Canvas& canvas, const Rect& area, int segments, const Theme& theme);

}  // namespace hohoemi
