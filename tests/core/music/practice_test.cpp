#include "core/music/practice.h"

#include <gmock/gmock.h>

#include "core/music/hand.h"
#include "core/music/listening_test.h"
#include "tests/support/beating.h"

namespace hohoemi::test {
namespace {

double error_after(Exercise exercise, const std::vector<Motion>& motions) {
  PracticeSet set(exercise);
  for (const Motion& motion : motions) {
    EXPECT_FALSE(set.complete());
    for (const MotionEvent& event : events_of(motion)) set.feel(event);
  }
  EXPECT_TRUE(set.complete());
  return set.error();
}

TEST(Practice, ScoresTempoAndDurationByThePapersError) {
  EXPECT_NEAR(error_after({Task::tempo, 120}, beats(6, 400ms, 100ms)), 25, 1e-9);
  EXPECT_NEAR(error_after({Task::duration, 500}, beats(5, 2s, 450ms)), 10, 1e-9);
}

TEST(Practice, ScoresDynamicsAndSpeedByTheDistanceFromTheirBand) {
  EXPECT_EQ(error_after({Task::dynamics, 4}, beats(5, 1s, 100ms, 0.55)), 0);
  EXPECT_NEAR(error_after({Task::dynamics, 4}, beats(5, 1s, 100ms, 0.3)), 20, 1e-9);
  EXPECT_NEAR(error_after({Task::speed, 0}, beats(5, 1s, 100ms, 0.43)), 10, 1e-9);
}

TEST(Practice, HasThePapersEightDynamics) {
  for (const auto& [volume, name] :
       {std::pair{0.0, "ppp"}, {0.13, "ppp"}, {0.14, "pp"}, {0.49, "mp"}, {0.5, "mf"}, {0.85, "ff"}, {1.0, "fff"}}) {
    EXPECT_EQ(dynamic_name(dynamic_of(volume)), name);
  }
}

TEST(Practice, KeepsTheBestErrorBeyondTheRecentOnes) {
  PracticeRecord record;
  for (int set = 0; set < 40; ++set) record.add(2.5 + set);
  const PracticeRecord read = PracticeRecord::from_text(record.text());
  EXPECT_EQ(read.best, 25);
  EXPECT_EQ(read.recent.size(), PracticeRecord::kept);
  EXPECT_EQ(read.recent.back(), 415);
  for (const char* damaged : {"", "1 5", "2 5 5", "1 x 5"})
    EXPECT_TRUE(PracticeRecord::from_text(damaged).recent.empty());
}

TEST(ListeningTest, HasThePapersTwelveStimuliInAnOrderOfItsOwn) {
  const auto lags_of = [](std::uint32_t seed) {
    std::vector<int> lags;  // Of the second muscle's peak, in milliseconds; ±9999 if one is silent.
    for (const Stimulus& stimulus : listening_set(seed)) {
      std::array<Duration, 2> peaks{};
      for (Duration time{}; time < Stimulus::length; time += 10ms) {
        for (const int m : {0, 1})
          peaks.at(m) = stimulus.at(time)[m] > stimulus.at(peaks.at(m))[m] ? time : peaks.at(m);
      }
      lags.push_back(peaks[0] == 0s ? -9999 : peaks[1] == 0s ? 9999 : static_cast<int>((peaks[1] - peaks[0]) / 1ms));
    }
    return lags;
  };
  EXPECT_THAT(lags_of(1), testing::UnorderedElementsAre(-9999, -500, -500, -200, -200, 0, 0, 200, 200, 500, 500, 9999));
  EXPECT_NE(lags_of(1), lags_of(2));
}

TEST(Hand, MovesOneJointInProportionToTheStrength) {
  EXPECT_EQ(hand_pose("Wrist Extension", 0, 0.5), (HandPose{-0.5, 0, 0}));
  EXPECT_EQ(hand_pose("握る", 0, 2), (HandPose{0, 1, 0}));
  EXPECT_EQ(hand_pose("m6", 5, 0.25), (HandPose{0, 0, -0.25}));
}

TEST(Hand, IsTheCueOnlyForMotionsOfTheHand) {
  for (const char* name : {"Close hand", "Flex", "Wrist extension", "手を開く"})
    EXPECT_TRUE(names_hand_motion(name)) << name;
  for (const char* name : {"Close eyes", "Raise hand", "口を開く", ""}) EXPECT_FALSE(names_hand_motion(name)) << name;
}

TEST(Hand, LooksDifferentInEachPoseAndStaysInThePicture) {
  std::vector<Picture> seen{hand_picture({})};
  for (int role = 0; role < 6; ++role) {
    const Picture picture = hand_picture(hand_pose("", role, 1));
    EXPECT_EQ(std::ranges::count(seen, picture), 0);
    seen.push_back(picture);
    for (const Shape& shape : picture) EXPECT_TRUE(picture_area.grown(-shape.size / 2).contains(shape.to)) << role;
  }
}

}  // namespace
}  // namespace hohoemi::test
