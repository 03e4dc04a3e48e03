#include "input/desktop/linux/uinput_device.h"

#include <libevdev/libevdev-uinput.h>

#include <chrono>
#include <cstring>
#include <thread>

#include "core/error.h"
#include "core/translate.h"

namespace hohoemi {
namespace {

constexpr int axis_steps = 65536;

/// The display server takes a moment to open a new device, and misses what is sent before.
constexpr std::chrono::milliseconds hotplug_time{500};

/// A reader's queue in the kernel is short, and drops events when it overflows.
constexpr std::chrono::milliseconds report_gap{2};

/// libinput takes a press sooner than 25 ms after a release for a bouncing contact, and would merge a double click.
constexpr std::chrono::milliseconds button_gap{30};

/// The value in the middle of a pixel, so that rounding either way stays in it.
int axis_value(int pixel, int pixels) { return static_cast<int>((pixel * 1LL * axis_steps + axis_steps / 2) / pixels); }

class UinputDevice : public EventDevice {
 public:
  UinputDevice() {
    const std::unique_ptr<libevdev, decltype(&libevdev_free)> model(libevdev_new(), libevdev_free);
    libevdev_set_name(model.get(), uinput_device_name);
    libevdev_set_id_bustype(model.get(), BUS_VIRTUAL);
    const input_absinfo axis{.minimum = 0, .maximum = axis_steps - 1};
    for (const int code : {ABS_X, ABS_Y}) libevdev_enable_event_code(model.get(), EV_ABS, code, &axis);
    for (const int code : {REL_WHEEL, REL_HWHEEL}) libevdev_enable_event_code(model.get(), EV_REL, code, nullptr);
    for (const int code : {BTN_LEFT, BTN_MIDDLE, BTN_RIGHT}) {
      libevdev_enable_event_code(model.get(), EV_KEY, code, nullptr);
    }
    for (int code = KEY_ESC; code <= KEY_COMPOSE; ++code) {
      // With a power key, logind would take the device for a power button.
      if (code != KEY_POWER) libevdev_enable_event_code(model.get(), EV_KEY, code, nullptr);
    }
    libevdev_uinput* made = nullptr;
    const int failure = libevdev_uinput_create_from_device(model.get(), LIBEVDEV_UINPUT_OPEN_MANAGED, &made);
    if (failure != 0) {
      throw Error(
          tr("Cannot open /dev/uinput: {}. Run `hohoemi doctor` for the one-time fix.", std::strerror(-failure)));
    }
    device_.reset(made);
    ready_ = std::chrono::steady_clock::now() + hotplug_time;
  }

  void move(Point to, const Rect& desktop) override {
    Point value{axis_value(to.x - desktop.x, desktop.width), axis_value(to.y - desktop.y, desktop.height)};
    // The kernel drops a value equal to the last, yet a real mouse may have moved the pointer since.
    if (value.x == last_.x) ++value.x;
    if (value.y == last_.y) ++value.y;
    last_ = value;
    write(EV_ABS, ABS_X, value.x);
    write(EV_ABS, ABS_Y, value.y);
    report(std::chrono::milliseconds(0));
  }

  void button(MouseButton button, bool down) override {
    constexpr int codes[] = {BTN_LEFT, BTN_MIDDLE, BTN_RIGHT};
    write(EV_KEY, codes[static_cast<int>(button)], down ? 1 : 0);
    report(button_gap);
  }

  void key(int code, bool down) override {
    write(EV_KEY, code, down ? 1 : 0);
    report(report_gap);
  }

  void scroll(int dx, int dy) override {
    write(EV_REL, REL_HWHEEL, dx);
    write(EV_REL, REL_WHEEL, -dy);
    report(report_gap);
  }

 private:
  void write(int type, int code, int value) {
    std::this_thread::sleep_until(ready_);
    const int failure = libevdev_uinput_write_event(device_.get(), type, code, value);
    if (failure != 0) throw Error(tr("Cannot write to /dev/uinput: {}.", std::strerror(-failure)));
  }

  void report(std::chrono::milliseconds gap) {
    write(EV_SYN, SYN_REPORT, 0);
    ready_ = std::chrono::steady_clock::now() + gap;
  }

  std::unique_ptr<libevdev_uinput, decltype(&libevdev_uinput_destroy)> device_{nullptr, libevdev_uinput_destroy};
  std::chrono::steady_clock::time_point ready_;
  Point last_;
};

}  // namespace

std::unique_ptr<EventDevice> open_uinput_device() { return std::make_unique<UinputDevice>(); }

}  // namespace hohoemi
