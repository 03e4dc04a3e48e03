#include "core/music/sonifier.h"

#include <gmock/gmock.h>

#include "core/signal/noise.h"
#include "tests/support/beating.h"
#include "tests/support/music.h"

namespace hohoemi::test {
namespace {

/// A quarter of a second, once the levels have settled.
std::vector<float> steady_sound(Sonification method, Muscles muscles) {
  Sonifier sonifier(48000);
  sonifier.set(method, muscles);
  std::vector<float> sound(48000);
  sonifier.add_to(sound);
  return {sound.begin() + 24000, sound.end()};
}

TEST(Sonifier, PitchRisesTwoOctavesFrom120Hertz) {
  for (const auto& [level, hertz] : {std::pair{0.0, 120}, {0.5, 240}, {1.0, 480}}) {
    const auto sound = steady_sound(Sonification::pitch, {level, level});
    EXPECT_NEAR(amplitude_at(sound, hertz), 0.45, 0.01);
    EXPECT_LT(amplitude_at(sound, hertz * 1.2), 0.001);
  }
}

TEST(Sonifier, LoudnessAndTimbreGiveOddHarmonicsToOneMuscleAndEvenToTheOther) {
  for (const Sonification method : {Sonification::loudness, Sonification::timbre}) {
    const auto first = steady_sound(method, {0.8, 0});
    const auto second = steady_sound(method, {0, 0.4});
    const int base = method == Sonification::loudness ? 300 : 120;
    for (int harmonic = 1; harmonic <= 12; ++harmonic) {
      const double share = harmonic <= 10 ? 0.5 / harmonic : 0;
      EXPECT_NEAR(amplitude_at(first, base * harmonic), harmonic % 2 == 1 ? 0.8 * share : 0, 0.002) << harmonic;
      EXPECT_NEAR(amplitude_at(second, 120 * harmonic), harmonic % 2 == 0 ? 0.4 * share : 0, 0.002) << harmonic;
    }
  }
}

TEST(Sonifier, NeitherClicksNorClipsWhenLevelsAndMethodsJump) {
  Sonifier sonifier(48000);
  Noise noise(1);
  std::vector<float> sound(2 * 48000UL * 4);
  for (std::size_t block = 0; block < sound.size() / 3000; ++block) {
    const auto jump = [&] { return noise.uniform() < 0.5 ? 0.0 : 5.0; };
    sonifier.set(static_cast<Sonification>(block / 3 % 4), {jump(), jump()});
    sonifier.add_to(std::span(sound).subspan(3000 * block, 3000));
  }
  float sharpest = 0;  // The second difference of the steepest wave itself is 0.03.
  for (std::size_t i = 4; i < sound.size(); ++i) {
    sharpest = std::max(sharpest, std::abs(sound[i] - 2 * sound[i - 2] + sound[i - 4]));
  }
  EXPECT_LT(sharpest, 0.03);
  EXPECT_THAT(std::ranges::max(sound), testing::AllOf(testing::Gt(0.7), testing::Lt(0.95)));
  EXPECT_GT(std::ranges::min(sound), -0.95);
}

TEST(MuscleLevels, FollowEachMuscleWhateverTheOffsetAndAlsoFromAnEnvelope) {
  Recording raw = SimulatedPlayer().record({{1s, 1s, 4s, 0}, {4500ms, 4500ms, 5s, 2}});
  Recording envelope = raw;
  for (std::size_t i = 0; i < raw.labels.size(); ++i) {
    envelope.samples.values[2 * i] = raw.labels[i] == Recording::rest ? 40 : 900;
    envelope.samples.values[2 * i + 1] = raw.labels[i] == 2 ? 700 : 30;
  }
  for (const Recording* recording : {&raw, &envelope}) {
    const std::vector<Muscles> levels = muscle_levels(*recording, 10);
    ASSERT_EQ(levels.size(), 60U);
    EXPECT_THAT(levels[5], testing::Each(testing::Lt(0.03)));
    EXPECT_THAT(levels[20], testing::ElementsAre(testing::Gt(0.5), testing::Lt(0.2)));
    EXPECT_THAT(levels[48], testing::Each(testing::Gt(0.5)));
  }
}

}  // namespace
}  // namespace hohoemi::test
