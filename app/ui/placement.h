#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/control/view.h"

namespace hohoemi {

/// Pixels per unit for a panel of `natural` size: `percent` of what suits the monitor, and never more than fits on it.
double panel_scale(const Rect& natural, const Rect& monitor, int percent);

/// Whether the user, and not somebody's hand on the mouse, may be moving the pointer or about to click.
bool user_is_acting(const View& view);

/// Keeps the panel in a corner, and out of the user's way.
///
/// It leaves a corner when the pointer, the aim or a lone lit target comes near, and also when it hides marks that
/// another corner would not. It goes home only when the board changes, so it never swings to and fro. It does not flee
/// from a caregiver's mouse, or its buttons could not be reached.
class Placement {
 public:
  /// The place on `monitor` for a panel as large as `size`, whose `home` is a value of `panel.corner`.
  Rect place(const View& view, const Rect& size, const Rect& monitor, std::string_view home);

 private:
  std::string home_;
  int corner_ = 0;
  std::shared_ptr<const Board> board_;
  std::optional<Point> pointer_;  ///< Where the user left it.
};

}  // namespace hohoemi
