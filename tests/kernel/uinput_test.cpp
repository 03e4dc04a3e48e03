#include <fcntl.h>
#include <fmt/core.h>
#include <gmock/gmock.h>
#include <libevdev/libevdev-uinput.h>
#include <unistd.h>

#include "core/error.h"
#include "core/strings.h"
#include "input/desktop/desktop.h"
#include "input/desktop/linux/uinput_device.h"
#include "input/desktop/machine_checks.h"
#include "tests/support/files.h"

namespace hohoemi {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::ThrowsMessage;

Finding uinput_finding() {
  for (const Finding& finding : check_desktop({})) {
    if (finding.text.starts_with("uinput")) return finding;
  }
  throw std::runtime_error("the doctor says nothing of uinput");
}

/// Reads our device back through evdev, as a display server does.
class Uinput : public testing::Test {
 protected:
  static constexpr Rect screen{-1920, 0, 4480, 1440};

  void SetUp() override {
    OpenedDesktop opened = open_desktop("auto", screen);
    ASSERT_THAT(opened.explanation, HasSubstr("Using uinput"));
    desktop = std::move(opened.desktop);
    for (const auto& entry : std::filesystem::directory_iterator("/sys/class/input")) {
      const std::string name = entry.path().filename();
      if (name.starts_with("event") && trim(test::read_file(entry.path() / "device/name")) == uinput_device_name) {
        file = open(("/dev/input/" + name).c_str(), O_RDONLY | O_NONBLOCK);
      }
    }
    ASSERT_EQ(libevdev_new_from_fd(file, &device), 0);
  }

  void TearDown() override {
    libevdev_free(device);
    close(file);
  }

  /// All since the last call, without the reports' ends: "+KEY_A -KEY_A REL_WHEEL=1".
  std::string events() const {
    std::vector<std::string> words;
    input_event event{};
    while (libevdev_next_event(device, LIBEVDEV_READ_FLAG_NORMAL, &event) >= 0) {
      const char* name = libevdev_event_code_get_name(event.type, event.code);
      if (event.type == EV_KEY) {
        words.push_back(fmt::format("{}{}", event.value == 0 ? '-' : '+', name));
      } else if (event.type != EV_SYN || event.code != SYN_REPORT) {
        words.push_back(fmt::format("{}={}", name, event.value));
      }
    }
    return join(words, " ");
  }

  /// As libinput scales an axis.
  int pixel(int axis, int pixels) const {
    return static_cast<int>(1LL * libevdev_get_event_value(device, EV_ABS, axis) * pixels /
                            (libevdev_get_abs_maximum(device, axis) + 1));
  }

  Point pointer() const {
    events();
    return {screen.x + pixel(ABS_X, screen.width), screen.y + pixel(ABS_Y, screen.height)};
  }

  std::unique_ptr<Desktop> desktop;
  int file = -1;
  libevdev* device = nullptr;
};

TEST_F(Uinput, ReachesEveryColumnAndRowExactly) {
  for (int i = 0; i < screen.width; ++i) {
    const Point to{screen.x + i, i % screen.height};
    desktop->move(to);
    ASSERT_EQ(pointer(), to);
  }
  desktop->move({99999, -5});
  EXPECT_EQ(pointer(), (Point{screen.right() - 1, 0}));
}

TEST_F(Uinput, AMoveToTheSamePixelIsSentAgain) {
  for (int i = 0; i < 3; ++i) {
    desktop->move({10, 20});
    EXPECT_THAT(events(), AllOf(HasSubstr("ABS_X"), HasSubstr("ABS_Y")));
    EXPECT_EQ(pointer(), (Point{10, 20}));
  }
}

TEST_F(Uinput, ClicksAndScrolls) {
  for (const MouseButton button : {MouseButton::left, MouseButton::middle, MouseButton::right}) {
    desktop->button(button, true);
    desktop->button(button, false);
  }
  EXPECT_EQ(events(), "+BTN_LEFT -BTN_LEFT +BTN_MIDDLE -BTN_MIDDLE +BTN_RIGHT -BTN_RIGHT");
  desktop->scroll(0, 3);
  desktop->scroll(2, 0);
  EXPECT_EQ(events(), "REL_WHEEL=-3 REL_HWHEEL=2");
}

TEST_F(Uinput, HasEveryNamedKey) {
  const std::map<std::string_view, std::string> renamed = {
      {"Ctrl", "leftctrl"}, {"Shift", "leftshift"}, {"Alt", "leftalt"}, {"Super", "leftmeta"}, {"Menu", "compose"}};
  for (const std::string_view key : named_keys) {
    desktop->key(key, true);
    desktop->key(key, false);
    EXPECT_EQ(ascii_lower(events()),
              fmt::format("+key_{0} -key_{0}", renamed.contains(key) ? renamed.at(key) : ascii_lower(key)));
  }
}

TEST_F(Uinput, WithNoClipboardTypesEnglishAndRefusesJapaneseWhole) {
  desktop->type({"a?\n"});
  EXPECT_EQ(events(), "+KEY_A -KEY_A +KEY_LEFTSHIFT +KEY_SLASH -KEY_SLASH -KEY_LEFTSHIFT +KEY_ENTER -KEY_ENTER");
  EXPECT_THAT([&] { desktop->type({"a天気"}); }, ThrowsMessage<Error>(HasSubstr("clipboard")));
  EXPECT_EQ(events(), "");
}

TEST_F(Uinput, ReleasesWhatIsDownAndVanishesAtTheEnd) {
  desktop->key("Ctrl", true);
  desktop->button(MouseButton::left, true);
  desktop->release_all();
  EXPECT_EQ(events(), "+KEY_LEFTCTRL +BTN_LEFT -KEY_LEFTCTRL -BTN_LEFT");
  desktop.reset();
  input_event event{};
  EXPECT_EQ(libevdev_next_event(device, LIBEVDEV_READ_FLAG_NORMAL, &event), -ENODEV);
}

TEST_F(Uinput, AUserWithoutAccessIsToldTheCure) {
  ASSERT_EQ(seteuid(65534), 0);
  EXPECT_THAT([] { open_desktop("uinput", screen); },
              ThrowsMessage<Error>(AllOf(HasSubstr("Permission denied"), HasSubstr("hohoemi doctor"))));
  const Finding denied = uinput_finding();
  ASSERT_EQ(seteuid(0), 0);
  EXPECT_EQ(denied.verdict, Finding::Verdict::problem);
  EXPECT_THAT(denied.text, HasSubstr("may not open"));
  EXPECT_THAT(denied.commands, testing::Contains(HasSubstr(R"(TAG+="uaccess")")));
  EXPECT_EQ(uinput_finding().verdict, Finding::Verdict::works);
}

TEST(Doctor, OpensOnlyTheSwitchToTheUser) {
  const std::unique_ptr<libevdev, decltype(&libevdev_free)> model(libevdev_new(), libevdev_free);
  libevdev_set_name(model.get(), "Cheek's switch");
  libevdev_set_id_bustype(model.get(), BUS_USB);
  libevdev_set_id_vendor(model.get(), 0x0a95);
  libevdev_set_id_product(model.get(), 0x0002);
  libevdev_enable_event_code(model.get(), EV_KEY, BTN_TRIGGER, nullptr);
  libevdev_uinput* plugged = nullptr;
  ASSERT_EQ(libevdev_uinput_create_from_device(model.get(), LIBEVDEV_UINPUT_OPEN_MANAGED, &plugged), 0);
  EXPECT_EQ(check_sensors("").at(0).verdict, Finding::Verdict::works);

  ASSERT_EQ(seteuid(65534), 0);
  const std::vector<Finding> denied = check_sensors("");
  ASSERT_EQ(seteuid(0), 0);
  libevdev_uinput_destroy(plugged);
  ASSERT_EQ(denied.size(), 1U);
  EXPECT_THAT(denied[0].text, HasSubstr("may not open Cheek's switch"));
  EXPECT_THAT(denied[0].commands.at(0), HasSubstr(R"(ATTRS{id/vendor}=="0a95", ATTRS{id/product}=="0002")"));
}

}  // namespace
}  // namespace hohoemi
