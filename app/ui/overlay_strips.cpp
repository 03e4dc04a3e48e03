#include "app/ui/overlay_strips.h"

#include <algorithm>

namespace hohoemi {
namespace {

constexpr Colour line_colour = 0xFF3D7F;
constexpr Colour lit_colour = 0xFFCB2E;
constexpr Colour outline_colour = 0x6CC4FF;

/// The frame straddles the edge of `area`, so that it shows at the edge of the screen too.
void add_frame(std::vector<Strip>& strips, const Rect& area, int thickness, Colour colour) {
  const Rect outer = area.grown(thickness / 2);
  for (const Rect& side : {Rect{outer.x, outer.y, outer.width, thickness},
                           Rect{outer.x, outer.bottom() - thickness, outer.width, thickness},
                           Rect{outer.x, outer.y, thickness, outer.height},
                           Rect{outer.right() - thickness, outer.y, thickness, outer.height}}) {
    strips.push_back({side, colour});
  }
}

std::vector<Rect> areas_of(const std::vector<Mark>& marks, Mark::Kind kind) {
  std::vector<Rect> areas;
  for (const Mark& mark : marks) {
    if (mark.kind == kind && !mark.area.empty()) areas.push_back(mark.area);
  }
  return areas;
}

bool is_level(const Rect& line) { return line.width > line.height; }

void add_line(std::vector<Strip>& strips, const Rect& line, const std::vector<Rect>& lines, int weight) {
  const int half = 2 * weight;
  const bool level = is_level(line);
  const auto add = [&](int from, int to) {
    if (to <= from) return;
    strips.push_back({level ? Rect{from, line.y - half, to - from, line.height + 2 * half}
                            : Rect{line.x - half, from, line.width + 2 * half, to - from},
                      line_colour});
  };
  const int begin = level ? line.x : line.y;
  const int end = level ? line.right() : line.bottom();
  const auto crossing = std::ranges::find_if(
      lines, [&](const Rect& other) { return is_level(other) != level && !intersection(line, other).empty(); });
  if (crossing == lines.end()) {
    add(begin, end);
    return;
  }
  const int at = level ? crossing->x : crossing->y;
  add(begin, at - 3 * half);
  add(at + 1 + 3 * half, end);
}

}  // namespace

std::vector<Strip> moving_strips(const std::vector<Mark>& marks, int weight) {
  std::vector<Strip> strips;
  for (const Rect& band : areas_of(marks, Mark::Kind::band)) add_frame(strips, band, 6 * weight, lit_colour);
  const std::vector<Rect> lines = areas_of(marks, Mark::Kind::line);
  for (const Rect& line : lines) add_line(strips, line, lines, weight);
  return strips;
}

std::vector<Strip> target_strips(const std::vector<Mark>& marks, int weight, std::size_t most) {
  std::vector<Rect> unlit = areas_of(marks, Mark::Kind::outline);
  std::vector<Rect> lit = areas_of(marks, Mark::Kind::lit);
  if (4 * (unlit.size() + lit.size()) > most) unlit.clear();
  if (4 * lit.size() > most) lit = {bounds(lit)};
  std::vector<Strip> strips;
  for (const Rect& area : unlit) add_frame(strips, area.grown(weight), 4 * weight, outline_colour);
  for (const Rect& area : lit) add_frame(strips, area.grown(2 * weight), 6 * weight, lit_colour);
  return strips;
}

}  // namespace hohoemi
