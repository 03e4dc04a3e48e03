#include "app/ui/meter.h"

#include <algorithm>
#include <cmath>

namespace hohoemi {
namespace {

constexpr int segments_below = 6;
constexpr int segments_above = 10;

}  // namespace

int meter_segments(double level, int shown) {
  if (!(level > 0)) return 0;
  if (level < 1) {
    const int segments = static_cast<int>(level * (segments_below + 1));
    return shown == segments + 1 && shown <= segments_below ? shown : segments;
  }
  return segments_below + 1 + static_cast<int>(std::min(std::log2(level) / 3, 1.0) * (segments_above - 1));
}

void draw_meter(Canvas& canvas, const Rect& area, int segments, const Theme& theme) {
  constexpr int count = segments_below + segments_above;
  constexpr int mark_room = 6;
  const int pitch = (area.width - mark_room) / count;
  const Colour lit = segments > segments_below ? theme.accent : theme.quiet_ink;
  for (int i = 0; i < count; ++i) {
    const int x = area.x + i * pitch + (i < segments_below ? 0 : mark_room);
    canvas.fill({x, area.y + area.height / 4, pitch - 3, area.height / 2}, i < segments ? lit : theme.track, 2);
  }
  canvas.fill({area.x + segments_below * pitch, area.y + 1, 3, area.height - 2}, theme.window.ink, 1.5);
}

}  // namespace hohoemi
