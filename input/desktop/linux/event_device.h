#pragma once

#include "core/control/action.h"
#include "core/geometry.h"

namespace hohoemi {

/// A mouse and a keyboard that know nothing of layouts or text. Failures throw Error.
class EventDevice {
 public:
  virtual ~EventDevice() = default;

  /// `to` lies in `desktop`, the rectangle around all monitors.
  virtual void move(Point to, const Rect& desktop) = 0;
  virtual void button(MouseButton button, bool down) = 0;
  virtual void key(int code, bool down) = 0;  ///< The kernel's KEY_ code.
  virtual void scroll(int dx, int dy) = 0;
};

}  // namespace hohoemi
