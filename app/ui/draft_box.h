#pragma once

#include "app/ui/canvas.h"
#include "core/control/board.h"

namespace hohoemi {

/// Draws the text being written: on one large line while that holds it, then on the two lines nearest the caret.
void draw_draft(Canvas& canvas, const Draft& draft, const Rect& area, const Theme& theme);

}  // namespace hohoemi
