#include "input/desktop/pixel_mapping.h"

#include <cmath>
#include <limits>

namespace hohoemi {

PixelMapping::PixelMapping(const Rect& reported, const std::vector<Rect>& candidates)
    : reported_corner_{reported.x, reported.y}, real_corner_(reported_corner_) {
  double least_misfit = std::numeric_limits<double>::max();
  for (const Rect& real : candidates) {
    const auto misfit = [&](double scale) {
      return std::abs(reported.width * scale - real.width) + std::abs(reported.height * scale - real.height);
    };
    // Desktops scale in quarters; a free ratio has to fit clearly better to be believed.
    const double ratio = static_cast<double>(real.width) / reported.width;
    const double quarters = std::max(1.0, std::round(ratio * 4)) / 4;
    for (const auto& [scale, doubt] : {std::pair{quarters, 0.0}, std::pair{ratio, 4 * ratio}}) {
      if (misfit(scale) + doubt >= least_misfit) continue;
      least_misfit = misfit(scale) + doubt;
      scale_ = scale;
      fits_ = misfit(scale) <= 8 * scale && scale >= 0.5 && scale <= 5;
      real_corner_ = {real.x, real.y};
    }
  }
}

Rect PixelMapping::operator()(const Rect& reported) const {
  const auto scaled = [&](int units) { return static_cast<int>(std::clamp(std::round(units * scale_), -1e8, 1e8)); };
  return {real_corner_.x + scaled(reported.x - reported_corner_.x),
          real_corner_.y + scaled(reported.y - reported_corner_.y), scaled(reported.width), scaled(reported.height)};
}

Rect uncovered_part(const Rect& area, const Rect& cover) {
  const Rect hidden = intersection(area, cover);
  if (hidden.empty()) return area;
  return std::max({Rect{area.x, area.y, area.width, hidden.y - area.y},
                   Rect{area.x, hidden.bottom(), area.width, area.bottom() - hidden.bottom()},
                   Rect{area.x, area.y, hidden.x - area.x, area.height},
                   Rect{hidden.right(), area.y, area.right() - hidden.right(), area.height}},
                  [](const Rect& a, const Rect& b) { return 1LL * a.width * a.height < 1LL * b.width * b.height; });
}

}  // namespace hohoemi
