#include "input/desktop/stand_in_keys.h"

#include <X11/Xlib.h>
#include <linux/input-event-codes.h>

#include "input/desktop/linux/x_connection.h"

namespace hohoemi {

/// A grabbed key takes the whole keyboard while it is down, and would swallow what the motion types. So the keyboard
/// is let go at the press, the release is read from the key map, and the keys do not repeat.
class StandInKeys::Grab {
 public:
  Grab() {
    XGetKeyboardControl(x_->display(), &before_);
    for (int code = first_code; code < end_code; ++code) {
      // One by one: a grab for any modifier fails as a whole if the window manager has, say, Alt+F7.
      for (unsigned modifiers = 0; modifiers < 256; ++modifiers) {
        XGrabKey(x_->display(), code, modifiers, x_->root(), False, GrabModeAsync, GrabModeAsync);
      }
      set_repeat(code, false);
    }
    x_->sync();
  }

  ~Grab() {
    for (int code = first_code; code < end_code; ++code) set_repeat(code, has_bit(before_.auto_repeats, code));
  }

  unsigned held() {
    char down[32] = {};
    XQueryKeymap(x_->display(), down);
    unsigned keys = 0;
    for (int code = first_code; code < end_code; ++code) {
      if (has_bit(down, code)) keys |= 1U << (code - first_code);
    }
    while (!x_->lost() && XPending(x_->display()) > 0) {
      XEvent event;
      XNextEvent(x_->display(), &event);
      if (event.type != KeyPress) continue;
      const int code = static_cast<int>(event.xkey.keycode);
      if (code >= first_code && code < end_code) keys |= 1U << (code - first_code);
      XUngrabKeyboard(x_->display(), CurrentTime);
      XSync(x_->display(), False);
    }
    return keys;
  }

 private:
  static constexpr int first_code = KEY_F7 + x_keycode_offset;
  static constexpr int end_code = KEY_F9 + x_keycode_offset + 1;

  static bool has_bit(const char* bits, int code) { return (bits[code / 8] & (1 << (code % 8))) != 0; }

  void set_repeat(int code, bool repeats) {
    XKeyboardControl control{.key = code, .auto_repeat_mode = repeats ? AutoRepeatModeOn : AutoRepeatModeOff};
    XChangeKeyboardControl(x_->display(), KBKey | KBAutoRepeatMode, &control);
  }

  std::unique_ptr<XConnection> x_ = XConnection::require();
  XKeyboardState before_{};
};

StandInKeys::StandInKeys() : grab_(std::make_unique<Grab>()) {}

StandInKeys::~StandInKeys() = default;

unsigned StandInKeys::held() { return grab_->held(); }

}  // namespace hohoemi
