#pragma once

#include <cstddef>
#include <vector>

#include "app/ui/theme.h"
#include "core/control/view.h"

namespace hohoemi {

/// A thin, opaque piece of the overlay: a bright core between dark edges, which shows on any background.
struct Strip {
  Rect area;
  Colour colour = 0;

  bool operator==(const Strip&) const = default;
};

inline constexpr Colour strip_edge = 0x10141A;

/// The strips of the lines and bands among `marks`. A line is centred on its mark, and leaves a gap where another
/// crosses it, so that the very pixel that will be clicked stays visible. `weight` is 1, or more on dense screens.
std::vector<Strip> moving_strips(const std::vector<Mark>& marks, int weight);

/// The strips around the targets among `marks`, the lit ones last. To keep within `most`, the unlit targets are left
/// out, and then the lit ones share one frame.
std::vector<Strip> target_strips(const std::vector<Mark>& marks, int weight, std::size_t most);

}  // namespace hohoemi
