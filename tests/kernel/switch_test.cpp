#include <fcntl.h>
#include <fmt/core.h>
#include <gmock/gmock.h>
#include <libevdev/libevdev-uinput.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "core/strings.h"
#include "input/sources/key_devices_linux.h"
#include "input/sources/ports.h"
#include "tests/input/sources/source_checks.h"
#include "tests/support/process.h"

namespace hohoemi::test {
namespace {

/// A device that the kernel takes for a real one, and another program that listens to it.
class PluggedSwitch {
 public:
  PluggedSwitch(const char* name, const std::vector<int>& keys) {
    libevdev* model = libevdev_new();
    libevdev_set_name(model, name);
    for (const int key : keys) libevdev_enable_event_code(model, EV_KEY, key, nullptr);
    const int status = libevdev_uinput_create_from_device(model, LIBEVDEV_UINPUT_OPEN_MANAGED, &device_);
    libevdev_free(model);
    if (status != 0) throw std::runtime_error("Cannot make a device.");
    listener_ = open(libevdev_uinput_get_devnode(device_), O_RDONLY | O_NONBLOCK);
  }
  PluggedSwitch(const PluggedSwitch&) = delete;
  PluggedSwitch& operator=(const PluggedSwitch&) = delete;
  ~PluggedSwitch() {
    close(listener_);
    libevdev_uinput_destroy(device_);
  }

  void set(int key, int value) const {
    libevdev_uinput_write_event(device_, EV_KEY, key, value);
    libevdev_uinput_write_event(device_, EV_SYN, SYN_REPORT, 0);
  }

  void tap(int key) const {
    set(key, 1);
    set(key, 0);
  }

  /// Since the last call.
  bool others_heard_it() const {
    bool heard = false;
    for (input_event event{}; read(listener_, &event, sizeof event) > 0;) heard = true;
    return heard;
  }

 private:
  libevdev_uinput* device_ = nullptr;
  int listener_ = -1;
};

/// What the source gives in the next 200 ms of its time: "+m1 -m1".
std::string motions_heard(Source& source) {
  std::vector<std::string> words;
  SourceChunk chunk;
  for (Time until = Time::max(); chunk.end < until && source.read(chunk);
       until = std::min<Time>(until, chunk.end + 200ms)) {
    for (const MotionEvent& event : chunk.events) {
      EXPECT_LE(event.time, chunk.end);
      if (event.kind == MotionEvent::Kind::onset) continue;
      words.push_back(fmt::format("{}m{}", event.kind == MotionEvent::Kind::decided ? '+' : '-', event.motion + 1));
    }
  }
  return join(words, " ");
}

const std::vector<int> keyboard_keys{KEY_Q, KEY_A, KEY_Z, KEY_SPACE, KEY_ENTER};

TEST(Switch, AGamepadIsFoundGrabbedAndLetGo) {
  const PluggedSwitch pad("Chin pad", {BTN_SOUTH, BTN_EAST});
  EXPECT_EQ(switch_ports().at(0).source, "switch:Chin pad");
  auto source = open_source("switch", {});
  pad.set(BTN_EAST, 1);
  EXPECT_EQ(motions_heard(*source), "+m2");
  pad.set(BTN_EAST, 2);
  pad.tap(BTN_SOUTH);
  EXPECT_EQ(motions_heard(*source), "");
  pad.set(BTN_EAST, 0);
  EXPECT_EQ(motions_heard(*source), "-m2");
  EXPECT_FALSE(pad.others_heard_it());
  EXPECT_THAT(error_of([] { open_source("switch", {}); }), testing::HasSubstr("in use"));
  source.reset();
  pad.tap(BTN_SOUTH);
  EXPECT_TRUE(pad.others_heard_it());
}

TEST(Switch, UnpluggingIsReportedAndTheNameFindsItAgain) {
  std::optional<PluggedSwitch> pedal(std::in_place, "USB pedal", std::vector{KEY_A, KEY_B});
  auto source = open_source("switch:pedal@b", {});
  pedal.reset();
  EXPECT_THAT(error_of([&] { motions_heard(*source); }), testing::HasSubstr("USB pedal was unplugged"));
  const PluggedSwitch other("Another", {KEY_A});
  const PluggedSwitch again("USB pedal", {KEY_A, KEY_B});
  source = open_source("switch:pedal@b", {});
  again.tap(KEY_A);
  EXPECT_EQ(motions_heard(*source), "");
  again.tap(KEY_B);
  EXPECT_EQ(motions_heard(*source), "+m1 -m1");
}

TEST(Switch, AKeyThatIsDownAtTheStartIsNoMotionAndOthersSeeItRise) {
  const PluggedSwitch button("Button", {BTN_0});
  button.set(BTN_0, 1);
  button.others_heard_it();
  const auto source = open_source("switch", {});
  button.set(BTN_0, 0);
  EXPECT_EQ(motions_heard(*source), "");
  EXPECT_TRUE(button.others_heard_it());
  button.tap(BTN_0);
  EXPECT_FALSE(button.others_heard_it());
}

TEST(Switch, AnOverflowOfTheKernelsQueueLosesNoRelease) {
  const PluggedSwitch pad("Pad", {BTN_0, BTN_1});
  const auto source = open_source("switch", {});
  pad.set(BTN_0, 1);
  EXPECT_EQ(motions_heard(*source), "+m1");
  pad.set(BTN_0, 0);
  for (int tap = 0; tap < 300; ++tap) pad.tap(BTN_1);
  EXPECT_EQ(motions_heard(*source), "-m1");
}

TEST(Switch, ASecondKeyboardIsGrabbedAndAnyKeyServesOneMotion) {
  const PluggedSwitch box("Switch box", keyboard_keys);
  const auto source = open_source("switch:box", {.motions = {"m1"}});
  box.tap(KEY_ENTER);
  EXPECT_EQ(motions_heard(*source), "+m1 -m1");
  EXPECT_FALSE(box.others_heard_it());
}

TEST(Switch, TheOnlyKeyboardIsNeverGrabbed) {
  ASSERT_TRUE(eventually([] { return std::ranges::any_of(key_devices(), &KeyDevice::is_keyboard); }));
  const std::string path = find_key_device(key_devices(), "keyboard").path;  // The virtual machine's own.
  const auto source = open_source("switch:" + path, {});
  const int file = open(path.c_str(), O_RDONLY);
  EXPECT_EQ(ioctl(file, EVIOCGRAB, 1), 0);
  close(file);
}

}  // namespace
}  // namespace hohoemi::test
