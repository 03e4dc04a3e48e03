#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

#include "core/recognition/recognition_settings.h"
#include "core/signal/simulated_mask.h"
#include "tests/core/recognition/recognised.h"

namespace hohoemi::test {
namespace {

const Model& mask_model() {
  static const Model model = train(simulated_training(3), Sensor::piezo).model;
  return model;
}

struct Wearer {
  explicit Wearer(const SimulatedMask::Options& options = {.seed = 7}) : mask(options), recording{options.rate} {
    hold(Recording::rest, 1s);
  }

  Wearer& hold(int motion, Duration length, double speed = 0.5) {
    mask.hold(cheeks_of(motion), speed);
    mask.advance(mask.time() + length, recording.samples);
    return *this;
  }

  Wearer& tap(std::string_view roles, Duration length = 300ms, Duration gap = 500ms) {
    for (const char role : roles) hold(role - '0', length).hold(Recording::rest, gap);
    return *this;
  }

  SimulatedMask mask;
  Recording recording;
};

double wave(double hertz, double seconds) { return std::sin(2 * std::numbers::pi * hertz * seconds); }

TEST(Piezo, EveryMethodRecognisesOneToThreeMotions) {
  for (const Method method : {Method::automatic, Method::llgmn, Method::svm}) {
    for (const std::string roles : {"000", "0110", "012210"}) {
      const Training training = train(simulated_training(std::ranges::max(roles) - '0' + 1), Sensor::piezo, method);
      EXPECT_EQ(roles_in(training.model, Wearer().tap(roles).recording), roles) << static_cast<int>(method);
      EXPECT_EQ(training.report.motions.back().verdict, MotionReport::Verdict::good) << training.report.text();
    }
  }
}

TEST(Piezo, BriefTapsCountAtAnyRate) {
  for (const double rate : {200.0, 987.0, 10000.0}) {
    EXPECT_EQ(roles_in(mask_model(), Wearer({.seed = 3, .rate = rate}).tap("01221", 150ms, 350ms).recording), "01221");
  }
}

TEST(Piezo, TheOnsetIsDatedToWhenTheCheekBeganToMove) {
  for (const double speed : {0.0, 0.5, 1.0}) {
    const std::vector<Motion> motions = motions_in(mask_model(), Wearer().hold(1, 1s, speed).hold(-1, 1s).recording);
    ASSERT_EQ(motions.size(), 1);
    EXPECT_NEAR(to_seconds(motions[0].onset), 1, 0.03);
    EXPECT_LT(motions[0].decided, 1200ms);
    EXPECT_NEAR(to_seconds(motions[0].release), 2.08, 0.06);
  }
}

TEST(Piezo, TheWearersOwnRangeFillsTheThreeSpeedLevels) {
  Wearer wearer;
  for (const double speed : {0.15, 0.5, 0.85}) wearer.hold(0, 500ms, speed).hold(-1, 1s);
  const std::vector<Motion> motions = motions_in(mask_model(), wearer.recording);
  ASSERT_EQ(motions.size(), 3);
  for (int level = 0; level < 3; ++level) EXPECT_EQ(static_cast<int>(3 * motions[level].speed), level);
}

TEST(Piezo, AHoldSurvivesTremorAndDriftWhichEndShimas) {
  const Recording shaky = changed(Wearer({.seed = 2, .tremor = 0.08}).hold(2, 15s).hold(-1, 1s).tap("0").recording,
                                  [](double value, int, double seconds) { return value - 0.0003 * seconds; });
  const std::vector<Motion> motions = motions_in(mask_model(), shaky);
  ASSERT_EQ(motions.size(), 2);
  EXPECT_NEAR(to_seconds(motions[0].release), 16.1, 0.1);
  EXPECT_LT(motions_in(train(simulated_training(3), Sensor::piezo, Method::llgmn).model, shaky).at(0).release, 3s);
}

TEST(Piezo, ASlowReleaseIsNotMissed) {
  // The left cheek rises in a tenth of a second, and sinks over four seconds.
  const Recording slow = changed(Wearer().hold(-1, 8s).tap("1").recording, [](double value, int channel, double t) {
    const double rate = t >= 1 && t < 1.1 ? 10 : t >= 3 && t < 7 ? -0.25 : 0;
    return value + 0.06 * rate * (channel == 0 ? 1 : 0.12);
  });
  const std::vector<Motion> motions = motions_in(mask_model(), slow);
  ASSERT_EQ(motions.size(), 2);
  EXPECT_LT(motions[0].release, 7s);
  EXPECT_EQ(motions[1].motion, 1);
}

TEST(Piezo, TalkJoltsAndHumFireNothing) {
  const Recording noisy = changed(Wearer().hold(-1, 12s).tap("2").recording, [](double value, int, double t) {
    const double since = std::fmod(t, 1);
    const double jolt = (t < 9 ? 2.5 : -2.5) * std::exp(-since / 0.04) * std::cos(2 * std::numbers::pi * 15 * since);
    return value + 0.05 * wave(50, t) + (t > 1 && t < 5 ? 0.15 * wave(4, t) : 0) + (t >= 6 && t < 12 ? jolt : 0);
  });
  EXPECT_EQ(roles_in(mask_model(), noisy), "2");
}

TEST(Piezo, AFilmMayBeWiredTheOtherWayRoundAndReadInCounts) {
  const auto rewire = [](double value, int channel, double) { return 512 + (channel == 0 ? -300 : 200) * value; };
  for (const Method method : {Method::automatic, Method::llgmn}) {
    const Model model = train(changed(simulated_training(3), rewire), Sensor::piezo, method).model;
    EXPECT_EQ(roles_in(model, changed(Wearer().tap("0122").recording, rewire)), "0122");
  }
}

TEST(Piezo, ANewOffsetIsLearntAtTheStartAndAfterAJump) {
  const Recording offset = changed(Wearer().tap("01").hold(-1, 5s).tap("12").recording,
                                   [](double value, int, double t) { return value + (t < 3 ? 0.4 : -0.3); });
  EXPECT_EQ(roles_in(mask_model(), offset), "0112");
}

TEST(Piezo, AChannelThatLeapsToItsRailFiresNothingButAClippedMotionCounts) {
  for (const double rail : {1.2, 2.5, 5.0, -5.0}) {
    const Recording loose = changed(
        Wearer().hold(-1, 5s).tap("01").recording,
        [rail](double value, int channel, double t) { return channel == 1 && t > 1.5 && t < 3 ? rail : value; });
    EXPECT_EQ(roles_in(mask_model(), loose), "01") << rail;
  }
  const auto clip = [](double value, int, double) { return std::clamp(value, -0.45, 0.45); };
  EXPECT_EQ(roles_in(mask_model(), changed(Wearer().tap("012").recording, clip)), "012");
}

TEST(Piezo, GarbageFiresNothing) {
  Noise noise(3);
  for (const double volts : {0.5, 1.0, 3.0, 10.0}) {
    const Recording garbled = changed(Wearer().hold(-1, 20s).tap("01").recording, [&](double value, int, double t) {
      return t < 19 && std::fmod(t, 2.03) > 1 ? volts * noise.normal() : value;
    });
    EXPECT_EQ(roles_in(mask_model(), garbled), "01") << volts;
  }
}

TEST(Piezo, AnUntaughtMotionIsRejected) {
  EXPECT_EQ(roles_in(train(simulated_training(1), Sensor::piezo).model, Wearer().tap("1020").recording), "00");
  EXPECT_EQ(roles_in(train(simulated_training(2), Sensor::piezo).model, Wearer().tap("120").recording), "10");
}

TEST(Piezo, ACheekThatJoinsALittleLateStillMakesBoth) {
  EXPECT_EQ(roles_in(mask_model(), Wearer().hold(0, 40ms).tap("2").hold(1, 40ms).tap("2").recording), "22");
}

TEST(Recognizer, RolesAreChosenByName) {
  Settings settings;
  settings.set(recognition_roles, "Both, gone, left");
  EXPECT_EQ(role_names(mask_model(), settings), (std::vector<std::string>{"both", "left"}));
  EXPECT_EQ(roles_in(mask_model(), Wearer().tap("012").recording, settings), "10");
}

TEST(Recognizer, SensitivityAndPaceTradeSpeedAgainstCaution) {
  const Recording recording = Wearer().tap("0").recording;
  const auto decided = [&](const char* sensitivity, Recognizer::Pace pace = Recognizer::Pace::careful) {
    Settings settings;
    settings.set(recognition_sensitivity, sensitivity);
    return whole_motions(events_in(mask_model(), recording, settings, pace)).at(0).decided;
  };
  EXPECT_LT(decided("9"), decided("5"));
  EXPECT_LT(decided("5"), decided("1"));
  EXPECT_LT(decided("5", Recognizer::Pace::immediate), decided("5"));
}

}  // namespace
}  // namespace hohoemi::test
