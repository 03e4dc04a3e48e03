#include "core/control/mapping.h"

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include "core/control/control_settings.h"
#include "core/control/simulated_user.h"
#include "core/control/standard_panels.h"

namespace hohoemi {
namespace {

using testing::HasSubstr;

ModeManager mapped_engine(const std::string& mapping, int motions) {
  ModeManager::Setup setup{.motions = numbered_motions(motions)};
  setup.settings.set(control_mapping, mapping);
  return {setup, standard_panels({})};
}

std::vector<MouseButton> buttons_pressed(ModeManager& engine) {
  std::vector<MouseButton> pressed;
  for (const TimedAction& timed : engine.take_actions()) {
    const auto* button = std::get_if<action::Button>(&timed.action);
    if (button != nullptr && button->down) pressed.push_back(button->button);
  }
  return pressed;
}

std::string danger_of(const std::string& mapping, int motions, const Settings& settings = {}) {
  return Mapping(mapping).danger(settings, motions).value_or("");
}

constexpr const char* short_and_long = "multi-motion all m3 short click left; multi-motion all m3 long click right";

TEST(Mapping, AMotionDoesItsShortOrItsLongCommandAndNeverBoth) {
  ModeManager engine = mapped_engine(short_and_long, 3);
  SimulatedUser user(engine);
  user.make(2, 1s, 400ms);
  EXPECT_EQ(buttons_pressed(engine), std::vector{MouseButton::left});
  user.make(2, 3s, 2s);
  EXPECT_EQ(buttons_pressed(engine), std::vector{MouseButton::right});
}

TEST(Mapping, AMotionThatIsCutOffByTheLossOfTheSensorDoesNeither) {
  ModeManager engine = mapped_engine(short_and_long, 3);
  const std::vector<MotionEvent> events = events_of({1s, 1100ms, 9s, 2});
  engine.feed(events[0]);
  engine.feed(events[1]);
  engine.release_all();
  engine.advance(10s);
  EXPECT_THAT(buttons_pressed(engine), testing::IsEmpty());
}

TEST(Mapping, AShortMotionStillChoosesWhatWasLitAtItsOnset) {
  ModeManager engine = mapped_engine("scan all m1 long open rest", 1);
  SimulatedUser(engine).make(0, 1300ms, 800ms);
  EXPECT_EQ(engine.view().panel, "crosshair");
}

TEST(Mapping, APanelsOwnEntryComesBeforeThatForEveryPanel) {
  const Mapping mapping(
      "multi-motion all m3 short drag; multi-motion text m3 short key Enter; two-motion keys m3 short repeat");
  EXPECT_EQ(mapping.binding(2, {}, 3, "text", Board::Drive::groups).command, Command::parse("key Enter"));
  EXPECT_EQ(mapping.binding(2, {}, 3, "keys", Board::Drive::groups).command.verb, "drag");
}

TEST(Mapping, TheWayToTheHelpMenuFollowsStepping) {
  const ModeManager engine = mapped_engine("two-motion all m1 short select; two-motion all m2 short next", 2);
  EXPECT_EQ(engine.binding(0).when_held, Command());
  EXPECT_EQ(engine.binding(1).when_held, Command::parse("open help"));
}

TEST(Mapping, ExplainsWhatWouldStrandTheUser) {
  for (int motions = 1; motions <= max_motions; ++motions) EXPECT_EQ(danger_of("", motions), "");
  EXPECT_THAT(danger_of("scan all m1 short click left", 1), HasSubstr("no short motion chooses"));
  EXPECT_THAT(danger_of("two-motion keys m1 short nothing", 2), HasSubstr("Keys: no motion lights the next"));
  EXPECT_THAT(danger_of("multi-motion pointer m9 long nothing", 9), HasSubstr("motion 9"));
  EXPECT_THAT(danger_of("multi-motion pointer m1 long drag", 9), HasSubstr("held to move the pointer"));
  const Mapping third_clicks("multi-motion all m3 short click left");
  EXPECT_FALSE(third_clicks.danger({}, 3));
  EXPECT_THAT(third_clicks.danger({}, 3, Board::Drive::running_row).value_or(""), HasSubstr("Text: no short motion"));
  Settings classic;
  classic.set(pointer_layout, "classic");
  EXPECT_THAT(danger_of("scan all m1 long open rest", 1, classic), HasSubstr("held to move the pointer"));
}

TEST(Mapping, OneThatWouldStrandTheUserIsNotObeyedHoweverItWasSet) {
  EXPECT_EQ(mapped_engine("scan all m1 short nothing", 1).binding(0).command.verb, "select");
}

TEST(Mapping, StartsNoProgramAndTypesNothing) {
  EXPECT_EQ(Mapping("scan all m1 long launch xterm; scan all m1 long type hello; scan all m0 long drag; ;;"),
            Mapping());
}

TEST(Mapping, IsReadAsItWasWrittenAndLeavesAWayToChoose) {
  EXPECT_TRUE(rc::check([] {
    const int motions = *rc::gen::inRange(1, 9);
    const auto any_of = [](std::span<const MappingWord> words) {
      return std::string(words[*rc::gen::inRange<std::size_t>(0, words.size())].name);
    };
    Mapping mapping;
    for (int left = *rc::gen::inRange(0, 8); left > 0; --left) {
      mapping.set({control_mode_for({}, motions), any_of(mappable_panels()), *rc::gen::inRange(0, motions),
                   *rc::gen::arbitrary<bool>()},
                  any_of(mappable_commands()));
    }
    RC_ASSERT(Mapping(mapping.text()) == mapping);
    ModeManager engine = mapped_engine(mapping.text(), motions);
    RC_ASSERT(SimulatedUser(engine).motion_for({"select", ""}).has_value());
    Mapping(*rc::gen::string<std::string>() + mapping.text()).danger({}, motions);
  }));
}

}  // namespace
}  // namespace hohoemi
