#pragma once

#include <algorithm>
#include <vector>

namespace hohoemi {

/// In physical pixels of the whole desktop. A monitor left of or above the primary may have negative coordinates.
struct Point {
  int x = 0;
  int y = 0;

  bool operator==(const Point&) const = default;
};

struct Rect {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;

  bool operator==(const Rect&) const = default;

  int right() const { return x + width; }    ///< One past the last column.
  int bottom() const { return y + height; }  ///< One past the last row.
  bool empty() const { return width <= 0 || height <= 0; }
  Point centre() const { return {x + width / 2, y + height / 2}; }
  bool contains(Point point) const { return point.x >= x && point.x < right() && point.y >= y && point.y < bottom(); }
  Rect grown(int margin) const { return {x - margin, y - margin, width + 2 * margin, height + 2 * margin}; }

  /// The nearest point inside. The rectangle must not be empty.
  Point clamp(Point point) const { return {std::clamp(point.x, x, right() - 1), std::clamp(point.y, y, bottom() - 1)}; }
};

inline Rect intersection(const Rect& a, const Rect& b) {
  const int x = std::max(a.x, b.x);
  const int y = std::max(a.y, b.y);
  return {x, y, std::max(0, std::min(a.right(), b.right()) - x), std::max(0, std::min(a.bottom(), b.bottom()) - y)};
}

/// The smallest rectangle around all of `rects`; empty if there are none.
inline Rect bounds(const std::vector<Rect>& rects) {
  Rect all = rects.empty() ? Rect{} : rects.front();
  for (const Rect& rect : rects) {
    const int x = std::min(all.x, rect.x);
    const int y = std::min(all.y, rect.y);
    all = {x, y, std::max(all.right(), rect.right()) - x, std::max(all.bottom(), rect.bottom()) - y};
  }
  return all;
}

}  // namespace hohoemi
