#pragma once

#include <vector>

#include "core/geometry.h"

namespace hohoemi {

/// Takes a program's own units to physical pixels. Toolkits differ: at HiDPI some report pixels and others points, and
/// some count from their window's corner, not the screen's.
class PixelMapping {
 public:
  PixelMapping() = default;

  /// `reported` is a window as its program gives it, and `candidates` are the real rectangles that it may mean by that,
  /// such as the window with and without its border. None may be empty.
  PixelMapping(const Rect& reported, const std::vector<Rect>& candidates);

  Rect operator()(const Rect& reported) const;

  /// Whether one of the candidates has the shape of the reported window.
  bool fits() const { return fits_; }

 private:
  Point reported_corner_;
  Point real_corner_;
  double scale_ = 1;
  bool fits_ = false;
};

/// The largest rectangle of `area` that lies wholly to one side of `cover`; empty if it is all covered.
Rect uncovered_part(const Rect& area, const Rect& cover);

}  // namespace hohoemi
