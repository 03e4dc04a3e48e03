#include "core/recognition/motion_decider.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace hohoemi {
namespace {

/// One frame of 10 ms for each sign: `.` rest, `/` rising, `a` and `b` motions, `?` ambiguous, `x` unknown, `!` faulty.
std::vector<MotionEvent> decide(std::string_view signs, bool graded = false) {
  MotionDecider decider({.entropy = 0.5, .agreement = 40ms, .graded = graded, .release = 20ms, .foot_level = 0.2}, 10ms,
                        {});
  std::vector<MotionEvent> events;
  Time time{};
  for (const char sign : signs) {
    const double level = sign == '.' ? 0 : sign == '/' ? 0.5 : 2;
    const Frame frame{.time = time += 10ms,
                      .level = level,
                      .motion = sign == 'b' ? 1 : 0,
                      .entropy = sign == '?' ? 0.6 : 0.1,
                      .unknown = sign == 'x',
                      .faulty = sign == '!'};
    if (const auto event = decider.advance(frame)) events.push_back(*event);
  }
  if (const auto event = decider.finish(time)) events.push_back(*event);
  return events;
}

std::string story(std::string_view signs, bool graded = false) {
  std::string words;
  for (const MotionEvent& event : decide(signs, graded)) {
    constexpr std::array reasons{"none", "short", "ambiguous", "unknown", "bad"};
    if (event.kind == MotionEvent::Kind::onset) words += '(';
    if (event.kind == MotionEvent::Kind::decided) words += static_cast<char>('a' + event.motion);
    if (event.kind == MotionEvent::Kind::rejected) words += reasons.at(static_cast<int>(event.rejection));
    if (event.kind == MotionEvent::Kind::rejected || event.kind == MotionEvent::Kind::released) words += ')';
  }
  return words;
}

TEST(MotionDecider, GivesOneMotionForOneContraction) {
  EXPECT_EQ(story("....aaaaaaabbbbbbbb..aaaaaa...."), "(a)");
  EXPECT_EQ(story("....aaaaa....bbbbb...."), "(a)(b)");
  EXPECT_EQ(story("....aabbbbb...."), "(b)");
}

TEST(MotionDecider, SaysWhyItRejects) {
  EXPECT_EQ(story("....aaa...."), "(short)");
  EXPECT_EQ(story("....????????...."), "(ambiguous)");
  EXPECT_EQ(story("....xxxxxxxx...."), "(unknown)");
  EXPECT_EQ(story("....aa!aaaaaa...."), "(bad)");
}

TEST(MotionDecider, SumsEvidenceOnlyWhenGraded) {
  EXPECT_EQ(story("....aaa?aaa...."), "(short)");
  EXPECT_EQ(story("....aaa?aaa....", true), "(a)");
}

TEST(MotionDecider, DatesTheOnsetToTheFootOfTheRise) {
  const std::vector<MotionEvent> events = decide("....///aaaa");
  ASSERT_EQ(events.size(), 3);
  EXPECT_EQ(events[0].time, 80ms);
  EXPECT_EQ(events[0].onset, 40ms);
  EXPECT_EQ(events[1].time, 110ms);
}

TEST(MotionDecider, FiresNothingLongAfterTheOnsetOrWithoutOne) {
  EXPECT_EQ(story("...." + std::string(350, '?') + "aaaaaaaa...."), "(ambiguous)");
  EXPECT_EQ(story("aaaaaaaaaa....bbbbb"), "(b)");
}

TEST(MotionDecider, LetsGoOfAHoldThatNeverEnds) {
  const std::vector<MotionEvent> events = decide("...." + std::string(4000, 'a'));
  ASSERT_EQ(events.size(), 3);
  EXPECT_LT(events[2].time, 31s);
}

RC_GTEST_PROP(MotionDecider, KeepsTheOrderOfEventsWhateverTheFrames, (bool graded)) {
  std::string signs;
  for (const char sign : *rc::gen::container<std::string>(rc::gen::elementOf(std::string(".../aab?x!")))) {
    signs.append(*rc::gen::inRange(1, 9), sign);
  }
  using Kind = MotionEvent::Kind;
  MotionEvent last{.kind = Kind::released};
  for (const MotionEvent& event : decide(signs, graded)) {
    RC_ASSERT((event.time >= last.time && event.onset <= event.time));
    if (event.kind == Kind::onset) {
      RC_ASSERT((last.kind == Kind::released || last.kind == Kind::rejected));
      RC_ASSERT((event.onset >= last.time));
    } else {
      RC_ASSERT((last.kind == (event.kind == Kind::released ? Kind::decided : Kind::onset)));
      RC_ASSERT((event.onset == last.onset));
    }
    last = event;
  }
  RC_ASSERT((last.kind == Kind::released || last.kind == Kind::rejected));
}

}  // namespace
}  // namespace hohoemi
