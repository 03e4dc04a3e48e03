#include <gmock/gmock.h>
#include <linux/input-event-codes.h>
#include <rapidcheck/gtest.h>

#include "input/sources/key_devices_linux.h"
#include "input/sources/switch_debouncer.h"
#include "tests/input/sources/source_checks.h"

namespace hohoemi::test {
namespace {

TEST(SwitchRules, ABouncingPressIsOneMotion) {
  SwitchDebouncer debouncer;
  std::vector<MotionEvent> events;
  bool closed = false;
  for (const Time time : {100ms, 102ms, 105ms, 400ms, 403ms, 410ms})
    debouncer.change(time, 1, closed = !closed, events);
  debouncer.advance(449ms, events);
  ASSERT_EQ(events.size(), 2U);
  EXPECT_EQ(events[1].time, 100ms);
  debouncer.advance(1s, events);
  ASSERT_EQ(events.size(), 3U);
  EXPECT_EQ(events[2].time, 450ms);
}

RC_GTEST_PROP(SwitchRules, MotionsNeverOverlapAndAreAllReleased, ()) {
  SwitchDebouncer debouncer;
  std::vector<MotionEvent> events;
  Time now{};
  for (const auto& [second, closed] : *rc::gen::arbitrary<std::vector<std::pair<bool, bool>>>()) {
    debouncer.change(now += 1ms * *rc::gen::inRange(0, 90), second ? 1 : 0, closed, events);
  }
  for (const int motion : {0, 1}) debouncer.change(now, motion, false, events);
  debouncer.advance(now + SwitchDebouncer::settling, events);
  RC_ASSERT(events.size() % 3 == 0U);
  RC_ASSERT(std::ranges::is_sorted(events, {}, &MotionEvent::time));
  constexpr std::array order{MotionEvent::Kind::onset, MotionEvent::Kind::decided, MotionEvent::Kind::released};
  for (std::size_t at = 0; at < events.size(); ++at) {
    RC_ASSERT(static_cast<bool>(events[at].kind == order.at(at % 3)));
    RC_ASSERT(events[at].motion == events[at - at % 3].motion);
  }
}

TEST(SwitchRules, OnlyAPlainSwitchIsTakenUnasked) {
  const KeyDevice keyboard{"/a", "Keyboard", "1:1", {KEY_Q, KEY_A, KEY_Z, KEY_ENTER}};
  const KeyDevice mouse{"/b", "Mouse", "2:2", {BTN_LEFT, BTN_RIGHT}};
  const KeyDevice power{"/c", "Power Button", "0:1", {KEY_POWER}};
  const KeyDevice pad{"/d", "Gamepad", "3:3", {BTN_SOUTH, BTN_EAST}};
  EXPECT_EQ(find_key_device({keyboard, mouse, power, pad}, "").path, "/d");
  EXPECT_EQ(find_key_device({keyboard, mouse, power, pad}, "MOUSE").path, "/b");
  EXPECT_THAT(error_of([&] { find_key_device({keyboard, mouse, power}, ""); }), testing::HasSubstr("No switch"));
  EXPECT_THAT(error_of([&] { find_key_device({pad, pad}, ""); }), testing::HasSubstr("Name it"));
}

TEST(SwitchRules, ASecondPartOfTheSameKeyboardIsNoOtherKeyboard) {
  const KeyDevice keyboard{"/a", "Keyboard", "1:1", {KEY_Q, KEY_A, KEY_Z, KEY_ENTER}};
  EXPECT_TRUE(is_only_keyboard({keyboard, {"/b", "Keyboard extras", "1:1", keyboard.keys}}, keyboard));
  EXPECT_FALSE(is_only_keyboard({keyboard, {"/b", "Another", "2:2", keyboard.keys}}, keyboard));
}

}  // namespace
}  // namespace hohoemi::test
