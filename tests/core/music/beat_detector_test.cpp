#include "core/music/beat_detector.h"

#include <gmock/gmock.h>

#include <limits>

#include "core/error.h"
#include "core/music/music_settings.h"
#include "core/recognition/recognition_settings.h"
#include "core/recognition/training.h"
#include "core/signal/statistics.h"
#include "tests/support/beating.h"

namespace hohoemi::test {
namespace {

std::vector<MotionEvent> beats_in(const Recording& recording, const Model& model, const Settings& settings = {},
                                  std::size_t block = 1 << 30) {
  BeatDetector detector(model, settings, recording.format());
  std::vector<MotionEvent> events;
  for (std::span rest(recording.samples.values); !rest.empty(); rest = rest.subspan(std::min(block, rest.size()))) {
    detector.feed(rest.first(std::min(block, rest.size())), events);
  }
  detector.finish(events);
  return events;
}

class BeatsOf : public testing::TestWithParam<Sensor> {
 protected:
  BeatTiming timing_of(const std::vector<Motion>& made, const Settings& settings = {}) const {
    return {made, beats_in(player.record(made), model, settings)};
  }

  SimulatedPlayer player{.sensor = GetParam(), .seed = 7};
  Model model = Model::from_bytes(train(player.training(), player.sensor).model.to_bytes());
};

TEST_P(BeatsOf, StartSoonAndEvenlyAfterTheOnset) {
  for (const double speed : {0.15, 0.5, 0.85}) {
    const BeatTiming timing = timing_of(beats(60, 750ms, 350ms, speed));
    EXPECT_EQ(timing.lost + timing.extra, 0);
    EXPECT_LE(quantile(timing.delays, 1), player.sensor == Sensor::emg ? 25 : 50) << speed;
    EXPECT_LT(timing.spread(), 5) << speed;
  }
}

TEST_P(BeatsOf, AreNeitherLostNorDoubledAtAnyTempo) {
  for (int bpm = 40; bpm <= (player.sensor == Sensor::emg ? 320 : 160); bpm += 40) {
    const Duration period = from_seconds(60.0 / bpm);
    const BeatTiming timing = timing_of(beats(60, period, period / 2));
    EXPECT_EQ(timing.lost, 0) << bpm;
    EXPECT_EQ(timing.extra, 0) << bpm;
  }
}

TEST_P(BeatsOf, AreLouderWhenSharperByEitherMeasure) {
  for (const char* measure : {"slope", "rise", "both"}) {
    Settings settings;
    settings.set(music_dynamics, measure);
    const auto volume = [&](double speed) { return mean(timing_of(beats(30, 750ms, 350ms, speed), settings).volumes); };
    EXPECT_GT(volume(0.5), volume(0.1) + 0.05) << measure;
    EXPECT_GT(volume(0.95), volume(0.5) + 0.15) << measure;
  }
}

TEST_P(BeatsOf, LastAsLongAsTheHold) {
  for (const Duration hold : {300ms, 1000ms, 5000ms}) {
    const auto events = beats_in(player.record(beats(1, 0s, hold)), model);
    ASSERT_EQ(events.size(), 3U);
    EXPECT_NEAR(to_seconds(events[2].time - events[1].time), to_seconds(hold), 0.08);
  }
}

TEST_P(BeatsOf, DoNotComeFromRestOrFromValuesThatAreNoNumbers) {
  const std::vector<Motion> made = beats(2, 5min, 300ms);
  Recording recording = player.record(made);
  recording.samples.values[20'000] = std::numeric_limits<double>::quiet_NaN();
  recording.samples.values[30'000] = 1e300;
  const BeatTiming timing(made, beats_in(recording, model));
  EXPECT_EQ(timing.lost + timing.extra, 0);
}

TEST_P(BeatsOf, DoNotDependOnHowTheSamplesAreCut) {
  const std::vector<Motion> made = beats(8, 600ms, 300ms);
  EXPECT_EQ(BeatTiming(made, beats_in(player.record(made), model, {}, 14)).delays, timing_of(made).delays);
}

TEST_P(BeatsOf, TellThreeMotionsApartAndFollowTheRoles) {
  model = train(player.training(3), player.sensor).model;
  std::vector<Motion> made = beats(30, 750ms, 350ms);
  for (std::size_t index = 0; index < made.size(); ++index) made[index].motion = static_cast<int>(index % 3);
  const BeatTiming timing = timing_of(made);
  EXPECT_EQ(timing.lost + timing.extra, 0);
  EXPECT_LT(timing.mean_delay(), 80);

  Settings settings;
  settings.set(recognition_roles, "right");
  const auto events = beats_in(player.record(made), model, settings);
  EXPECT_EQ(std::ranges::count(events, MotionEvent::Kind::decided, &MotionEvent::kind), 10);
  EXPECT_EQ(std::ranges::count(events, 0, &MotionEvent::motion), std::ssize(events));
}

TEST_P(BeatsOf, ShowWhichMuscleWorks) {
  const Recording recording = player.record(beats(1, 0s, 1s));
  BeatDetector detector(model, {}, recording.format());
  std::vector<MotionEvent> events;
  detector.feed(std::span(recording.samples.values).first(2 * 1800UL), events);
  EXPECT_GT(detector.muscles()[0], 0.7);
  detector.feed(std::span(recording.samples.values).subspan(2 * 1800UL), events);
  EXPECT_THAT(detector.muscles(), testing::Each(testing::Lt(0.05)));
  EXPECT_THROW(BeatDetector(model, {}, {3, 1000}), Error);
}

INSTANTIATE_TEST_SUITE_P(Sensors, BeatsOf, testing::Values(Sensor::emg, Sensor::piezo),
                         [](const auto& sensor) { return sensor.param == Sensor::emg ? "Emg" : "Mask"; });

TEST(Beats, SurviveMainsHum) {
  const SimulatedPlayer player{.seed = 7, .hum = 10};
  const std::vector<Motion> made = beats(60, 500ms, 250ms);
  const BeatTiming timing(made, beats_in(player.record(made), train(player.training(), player.sensor).model));
  EXPECT_EQ(timing.lost + timing.extra, 0);
  EXPECT_LT(timing.mean_delay(), 25);
}

TEST(Beats, HaveTheVolumesOfEquations8And11) {
  const BeatCalibration::Sharpness range{.steepest = 10, .shortest_rise = 0.01, .longest_rise = 0.05};
  EXPECT_EQ(volume_by_slope(0.05, range), 0.01);
  EXPECT_EQ(volume_by_slope(4.59, range), 0.45);
  EXPECT_EQ(volume_by_slope(12, range), 1);
  EXPECT_DOUBLE_EQ(volume_by_rise(0.02, range), 0.75);
}

}  // namespace
}  // namespace hohoemi::test
