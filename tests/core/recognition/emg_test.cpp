#include <gtest/gtest.h>

#include <atomic>
#include <cstdlib>
#include <new>

#include "core/signal/simulated_mask.h"
#include "tests/core/recognition/recognised.h"
#include "tests/core/signal/simulated_emg.h"

namespace {
std::atomic<long> allocations = 0;
}

void* operator new(std::size_t size) {
  ++allocations;
  void* memory = std::malloc(size);
  if (memory == nullptr) throw std::bad_alloc();
  return memory;
}
void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t) noexcept { std::free(memory); }

namespace hohoemi::test {
namespace {

Model emg_model(const SimulatedEmg::Options& options = {}, int motions = 3, Method method = Method::automatic) {
  return train(SimulatedEmg(options).course(motions), Sensor::emg, method).model;
}

Recording performance(std::string_view roles, SimulatedEmg::Options options = {}, double length = 0.6, double gap = 1) {
  options.seed += 100;
  SimulatedEmg emg(options);
  emg.rest(2);
  for (const char role : roles) emg.perform(role - '0', length).rest(gap);
  return emg.recording;
}

TEST(Emg, EveryMethodRecognisesRawAndEnvelopeSignals) {
  for (const Method method : {Method::automatic, Method::llgmn, Method::svm}) {
    for (const bool envelope : {false, true}) {
      const SimulatedEmg::Options options{.offset = 512, .envelope = envelope};
      EXPECT_EQ(roles_in(emg_model(options, 3, method), performance("012210", options)), "012210")
          << "method " << static_cast<int>(method) << ", envelope " << envelope;
    }
  }
}

TEST(Emg, WorksFromOneChannelAt200HzToSixteenAndTo10kHz) {
  for (const auto& [channels, rate, roles] : {std::tuple{1, 200.0, "000"}, {2, 10000.0, "00"}, {16, 250.0, "0120"}}) {
    const SimulatedEmg::Options options{.channels = channels, .rate = rate};
    EXPECT_EQ(roles_in(emg_model(options, channels > 2 ? 3 : 1), performance(roles, options)), roles) << channels;
  }
}

TEST(Emg, QuickMotionsAreEachFoundAndDated) {
  const std::vector<Motion> motions = motions_in(emg_model(), performance("00112021", {.rate = 490}, 0.3, 0.5));
  ASSERT_EQ(motions.size(), 8);
  for (std::size_t i = 0; i < motions.size(); ++i) {
    EXPECT_EQ(motions[i].motion, "00112021"[i] - '0');
    EXPECT_NEAR(to_seconds(motions[i].onset), 2 + 0.8 * static_cast<double>(i), 0.06);
    EXPECT_LT(motions[i].decided - motions[i].onset, 250ms);
  }
}

TEST(Emg, ASlowReactionToTheCueDoesNotSpoilTraining) {
  for (const Method method : {Method::automatic, Method::llgmn, Method::svm}) {
    const Training training = train(SimulatedEmg({.reaction = 1}).course(2), Sensor::emg, method);
    EXPECT_EQ(roles_in(training.model, performance("0110")), "0110");
    EXPECT_GT(training.report.motions[0].accuracy, 0.93) << static_cast<int>(method);
  }
}

TEST(Emg, HumDoesNoHarmWhetherOrNotItWasThereInTraining) {
  for (const double hertz : {50.0, 60.0}) {
    EXPECT_EQ(roles_in(emg_model(), performance("0121", {.hum = 30, .hum_hertz = hertz})), "0121") << hertz;
  }
  const SimulatedEmg::Options humming{.hum = 100, .hum_hertz = 49.4};
  EXPECT_EQ(roles_in(emg_model(humming), performance("0121", humming)), "0121");
}

TEST(Emg, DeadAndClippedChannelsAreReportedAndLivedWith) {
  const auto spoil = [](double value, int channel, double) {
    return channel == 3 ? 1023 : channel == 0 ? std::clamp(value, -6.0, 6.0) : value;
  };
  const Training training = train(changed(SimulatedEmg({}).course(3), spoil), Sensor::emg);
  EXPECT_EQ(roles_in(training.model, changed(performance("0122"), spoil)), "0122");
  EXPECT_NE(training.report.text().find("Channel 4 never changes"), std::string::npos);
  EXPECT_NE(training.report.text().find("Channel 1 often reaches its limit"), std::string::npos);
}

TEST(Emg, AChannelThatDiesLaterFiresNothingAndSparesTheOthers) {
  const auto unplug = [](double value, int channel, double seconds) { return channel == 3 && seconds > 1 ? 0 : value; };
  EXPECT_EQ(roles_in(emg_model(), changed(performance("11"), unplug)), "11");
}

TEST(Emg, GarbageIsABadSignalAndIsSurvived) {
  const auto garble = [](double value, int, double seconds) { return seconds > 1 && seconds < 1.2 ? NAN : value; };
  const Recording recording = changed(performance("12"), garble);
  EXPECT_EQ(events_in(emg_model(), recording).at(1).rejection, Rejection::bad_signal);
  EXPECT_EQ(roles_in(emg_model(), recording), "12");
}

TEST(Emg, AMotionThatWasNeverTaughtIsRejected) {
  const Recording recording = performance("3031");
  EXPECT_EQ(roles_in(emg_model(), recording), "01");
}

TEST(Emg, ACoughOnEveryChannelIsRejected) {
  Noise noise(5);
  const Recording recording = changed(performance("1"), [&](double value, int, double seconds) {
    return value + (seconds > 0.7 && seconds < 1.1 ? 20 * noise.normal() : 0);
  });
  EXPECT_EQ(events_in(emg_model(), recording).at(1).rejection, Rejection::unknown);
  EXPECT_EQ(roles_in(emg_model(), recording), "1");
}

TEST(Emg, TheRestingLevelMayDrift) {
  for (const bool envelope : {false, true}) {
    SimulatedEmg emg({.rate = 200, .seed = 9, .envelope = envelope});
    for (int second = 0; second < 180; ++second) emg.rest(1).resting_noise *= std::pow(3, 1.0 / 180);
    emg.perform(2, 0.6, 1.5).rest(1).perform(0, 0.6, 1.5).rest(1);
    EXPECT_EQ(roles_in(emg_model({.rate = 200, .envelope = envelope}), emg.recording), "20") << envelope;
  }
}

TEST(Emg, StrengthSpeedAndAngleFollowTheEffort) {
  for (const Method method : {Method::automatic, Method::svm}) {
    const Model model = emg_model({}, 2, method);
    Recognizer recognizer(model, {}, model.format());
    std::vector<MotionEvent> events;
    std::vector<double> angles;
    for (const auto& [effort, lag] : {std::pair{0.6, 0.1}, {1.1, 0.015}}) {
      recognizer.feed(SimulatedEmg({.seed = 4}).rest(2).perform(0, 1, effort, lag).recording.samples, events);
      angles.push_back(recognizer.angle());
    }
    recognizer.feed(SimulatedEmg({}).rest(1).recording.samples, events);
    const std::vector<Motion> motions = whole_motions(events);
    ASSERT_EQ(motions.size(), 2);
    EXPECT_GT(motions[1].strength, motions[0].strength + 0.25);
    EXPECT_GT(motions[1].speed, motions[0].speed + 0.33);
    EXPECT_GT(angles[1], angles[0] + 0.25);
    EXPECT_EQ(recognizer.angle(), 0);
  }
}

TEST(Emg, ATopUpFollowsElectrodesThatMovedAndKeepsTheRoles) {
  const Model before = Model::from_bytes(emg_model().to_bytes());
  const SimulatedEmg::Options moved{.seed = 3, .shift = 0.8};
  EXPECT_NE(roles_in(before, performance("012210", moved)), "012210");

  Recording again = SimulatedEmg(moved).course(3, 1);
  std::ranges::reverse(again.motions);
  for (int& label : again.labels) label = label == Recording::rest ? label : 2 - label;
  EXPECT_EQ(roles_in(top_up(before, again).model, performance("012210", moved)), "012210");
}

TEST(Recognizer, NeitherBlockSizeNorStorageChangesAnythingAndNothingIsAllocated) {
  for (const Sensor sensor : {Sensor::emg, Sensor::piezo}) {
    for (const Method method : {Method::automatic, Method::llgmn, Method::svm}) {
      const Recording recording = sensor == Sensor::emg ? SimulatedEmg({}).course(2, 1) : simulated_training(2);
      const Model model = train(recording, sensor, method).model;
      const std::vector<MotionEvent> whole = events_in(model, recording);
      ASSERT_GE(whole.size(), 6);

      Recognizer recognizer(Model::from_bytes(model.to_bytes()), {}, recording.format());
      std::vector<MotionEvent> events;
      events.reserve(1000);
      const long before = allocations;
      std::span<const double> left = recording.samples.values;
      for (std::size_t size = 1; !left.empty(); size = size * 7 % 101) {
        recognizer.feed(left.first(std::min(size, left.size())), events);
        left = left.subspan(std::min(size, left.size()));
      }
      recognizer.finish(events);
      EXPECT_EQ(allocations, before);
      EXPECT_TRUE(std::ranges::equal(whole, events, [](const MotionEvent& a, const MotionEvent& b) {
        return std::tie(a.kind, a.time, a.onset, a.motion, a.speed, a.strength) ==
               std::tie(b.kind, b.time, b.onset, b.motion, b.speed, b.strength);
      }));
    }
  }
}

}  // namespace
}  // namespace hohoemi::test
