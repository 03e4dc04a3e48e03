#include "input/desktop/linux/xtest_device.h"

#include <X11/extensions/XTest.h>

#include <cstdlib>

#include "core/error.h"
#include "core/translate.h"

namespace hohoemi {
namespace {

class XTestDevice : public EventDevice {
 public:
  explicit XTestDevice(XConnection& x) : x_(x) {}

  void move(Point to, const Rect& /*desktop*/) override {
    XTestFakeMotionEvent(x_.display(), DefaultScreen(x_.display()), to.x, to.y, CurrentTime);
    x_.sync();
  }

  void button(MouseButton button, bool down) override { press(static_cast<int>(button) + 1, down); }

  void key(int code, bool down) override {
    XTestFakeKeyEvent(x_.display(), code + x_keycode_offset, down ? True : False, CurrentTime);
    x_.sync();
  }

  void scroll(int dx, int dy) override {
    turn_wheel(dy < 0 ? 4 : 5, std::abs(dy));
    turn_wheel(dx < 0 ? 6 : 7, std::abs(dx));
  }

 private:
  void turn_wheel(int button, int notches) {
    for (int i = 0; i < notches; ++i) {
      press(button, true);
      press(button, false);
    }
  }

  /// Sends the physical button that means `button`: a left-handed caregiver may have swapped them.
  void press(int button, bool down) {
    unsigned char meanings[16] = {};
    XGetPointerMapping(x_.display(), meanings, sizeof meanings);
    const auto* found = std::find(std::begin(meanings), std::end(meanings), button);
    const int physical = found == std::end(meanings) ? button : static_cast<int>(found - meanings) + 1;
    XTestFakeButtonEvent(x_.display(), physical, down ? True : False, CurrentTime);
    x_.sync();
  }

  XConnection& x_;
};

}  // namespace

std::unique_ptr<EventDevice> open_xtest_device(XConnection& x) {
  if (!x.has_extension("XTEST")) {
    throw Error(tr("This X11 display has no XTest extension. Run `hohoemi doctor` for the fix."));
  }
  return std::make_unique<XTestDevice>(x);
}

}  // namespace hohoemi
