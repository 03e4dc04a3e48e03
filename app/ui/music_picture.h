#pragma once

#include "app/ui/canvas.h"
#include "core/control/picture.h"

namespace hohoemi {

/// Draws a moving picture, such as the score or the hand, in the middle of `area`, which is as large as `picture_area`
/// or larger.
void draw_picture(Canvas& canvas, const Picture& picture, const Rect& area, const Theme& theme);

}  // namespace hohoemi
