#include <gtest/gtest.h>

#include <algorithm>
#include <functional>

#include "core/signal/covariance_features.h"
#include "core/signal/cues.h"
#include "core/signal/emg_survey.h"
#include "core/signal/shima_features.h"
#include "core/signal/simulated_mask.h"
#include "core/signal/statistics.h"
#include "core/signal/takeda_features.h"
#include "core/signal/yoshikawa_features.h"
#include "tests/core/signal/simulated_emg.h"

namespace hohoemi {
namespace {

using test::SimulatedEmg;

double sine(double hertz, double seconds) { return std::sin(2 * std::numbers::pi * hertz * seconds); }

double gain_at(Biquad filter, double hertz, double rate) {
  double power = 0;
  for (int i = 0; i < 4 * rate; ++i) {
    const double output = filter(sine(hertz, i / rate));
    if (i >= 3 * rate) power += output * output / rate;
  }
  return std::sqrt(2 * power);
}

FeatureFrame after(FrontEnd& front_end, int samples, const std::function<std::vector<double>(int)>& sample) {
  for (int i = 0; i < samples; ++i) front_end.push(sample(i));
  return front_end.frame();
}

FeatureFrame after_steady(FrontEnd& front_end, int samples, const std::vector<double>& sample) {
  return after(front_end, samples, [&](int) { return sample; });
}

TEST(Biquad, IsButterworthAtEveryRate) {
  for (const double rate : {200.0, 1000.0, 10000.0}) {
    EXPECT_NEAR(gain_at(Biquad::low_pass(5, rate), 5, rate), std::sqrt(0.5), 1e-3);
    EXPECT_NEAR(gain_at(Biquad::low_pass(5, rate), 10, rate), 1 / std::sqrt(17), 5e-3);
    EXPECT_NEAR(gain_at(Biquad::high_pass(20, rate), 20, rate), std::sqrt(0.5), 1e-3);
    EXPECT_LT(gain_at(Biquad::notch(50, 2, rate), 50, rate), 1e-4);
    EXPECT_GT(gain_at(Biquad::notch(50, 2, rate), 60, rate), 0.99);
  }
}

TEST(Biquad, DoesNotRingOnTheOffsetThatItSettledOn) {
  Biquad filter = Biquad::high_pass(20, 1000);
  filter.settle(512);
  for (int i = 0; i < 100; ++i) ASSERT_NEAR(filter(512), 0, 1e-9);
}

TEST(ShimaFeatures, FollowEquationsOneToEight) {
  const ShimaFeatures::Channel film{.dead_band = 0.025, .peak = 1, .peak_integral = 0.1};
  ShimaFeatures features({{film, film}}, 1000);
  EXPECT_EQ(after_steady(features, 100, {0.02, -0.02}).force, 0) << "inside the dead band";
  EXPECT_NEAR(after_steady(features, 100, {0.625, 0.225}).quickness, (0.6 + 0.2) / 2, 1e-9);

  const FeatureFrame held = after_steady(features, 1000, {0, 0});
  EXPECT_EQ(held.quickness, 0);
  EXPECT_NEAR(held.force, (0.6 + 0.2) / 2, 1e-9);
  EXPECT_NEAR(held.features[0], 0.75, 1e-9);
  EXPECT_NEAR(held.features[1], 0.25, 1e-9);

  const FeatureFrame reset = after_steady(features, 10, {-0.03, 0});
  EXPECT_EQ(reset.features[0], 0) << "equation 5";
  EXPECT_NEAR(reset.force, 0.1, 1e-9);
}

TEST(TakedaFeatures, ScaleBetweenRestAndTheStrongestContraction) {
  for (const double rate : {200.0, 10000.0}) {
    TakedaFeatures features({{{.offset = 100, .rest = 1, .strongest = 11}, {.rest = 2, .strongest = 22}}}, rate);
    const FeatureFrame frame = after(features, static_cast<int>(rate), [](int i) {
      const double sign = i % 2 == 0 ? 1 : -1;
      return std::vector{100 + 7 * sign, 6 * sign};
    });
    EXPECT_NEAR(frame.force, (0.6 + 0.2) / 2, 1e-3);
    EXPECT_NEAR(frame.features[0], 0.75, 1e-3);
  }
}

TEST(YoshikawaFeatures, GiveTheCepstrumOfAKnownFilter) {
  // The real cepstrum of 1 + a z⁻¹ is a/2 at 1 and -a²/4 at 2; a gain adds its logarithm at 0.
  YoshikawaFeatures features({.offsets = {0, 0}, .floors = {1e-9, 1e-9}}, 2000);
  Noise noise(1);
  double before = 0;
  Matrix frames;
  for (int i = 0; i < 20000; ++i) {
    const double white = noise.normal();
    if (features.push(std::vector{white, 3 * (white + 0.6 * before)}) && i > 2000)
      frames.append(features.frame().features);
    before = white;
  }
  std::vector<double> means(frames.columns);
  for (std::size_t i = 0; i < frames.values.size(); ++i) means[i % means.size()] += frames.values[i] / frames.rows();
  EXPECT_EQ(features.hop(), 32);
  EXPECT_NEAR(means[0], std::sqrt(2 / std::numbers::pi), 0.03) << "AIEMG";
  EXPECT_NEAR(means[5] - means[2], std::log(3), 0.02);
  EXPECT_NEAR(means[6] - means[3], 0.3, 0.02);
  EXPECT_NEAR(means[7] - means[4], -0.09, 0.02);
}

TEST(YoshikawaFeatures, CountMoreZeroCrossingsInAMotion) {
  SimulatedEmg emg({.rate = 1000});
  emg.resting_noise = 0.05;
  const std::vector<double> crossings = YoshikawaFeatures::zero_crossings(emg.rest(1).perform(0, 1).recording);
  EXPECT_GT(crossings[crossings.size() * 3 / 4], 1.3 * crossings[crossings.size() / 4]);
}

TEST(CovarianceFeatures, StartWithTheMatrixLogarithm) {
  // Equal channels have the eigenvalues 2 + floor and floor, along (1, 1) and (1, -1).
  const CovarianceFeatures::Channel channel{.typical = 1, .rest = 1, .strongest = 10};
  CovarianceFeatures features({.channels = {channel, channel}}, 1000);
  const FeatureFrame frame =
      after(features, 2000, [](int i) { return std::vector(2, 500 + std::sqrt(2) * sine(200, i / 1000.0)); });
  EXPECT_NEAR(frame.features[0], (std::log(2.1) + std::log(0.1)) / 2, 0.01);
  EXPECT_NEAR(frame.features[1], (std::log(2.1) - std::log(0.1)) / std::sqrt(2), 0.01);
  EXPECT_NEAR(frame.features[2], frame.features[0], 1e-9);
}

TEST(EmgSurvey, TellsEnvelopesFromRawSignals) {
  EXPECT_TRUE(is_envelope(SimulatedEmg({.offset = 300, .envelope = true}).course(2, 1)));
  EXPECT_FALSE(is_envelope(SimulatedEmg({.offset = 300}).course(2, 1)));
}

TEST(EmgSurvey, FindsHumThatIsOffItsNominalFrequency) {
  EXPECT_NEAR(hum_frequency(SimulatedEmg({.hum = 5, .hum_hertz = 58.9}).course(1, 1)), 58.9, 0.1);
  EXPECT_EQ(hum_frequency(SimulatedEmg({}).course(1, 1)), 0);
}

TEST(SimulatedMask, GivesOppositeSpikesHoweverItIsAdvanced) {
  const auto run = [](Duration step) {
    SimulatedMask mask;
    Recording recording;
    for (const bool left : {true, false}) {
      mask.hold({.left = left});
      for (const Time end = mask.time() + 1s; mask.time() < end;) mask.advance(mask.time() + step, recording.samples);
    }
    return channel_values(recording, 0);
  };
  const std::vector<double> left = run(1s);
  EXPECT_EQ(left, run(20ms));
  EXPECT_GT(std::ranges::max(std::span(left).first(300)), 0.3);
  EXPECT_NEAR(mean(std::span(left).subspan(500, 500)), 0, 0.001);
  EXPECT_LT(std::ranges::min(std::span(left).subspan(1000, 300)), -0.3);
}

}  // namespace
}  // namespace hohoemi
