#include "core/signal/simulated_mask.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace hohoemi {

SimulatedMask::SimulatedMask(const Options& options) : options_(options), noise_(options.seed) {}

Time SimulatedMask::time() const { return from_seconds(static_cast<double>(samples_) / options_.rate); }

void SimulatedMask::hold(Cheeks cheeks, double speed) {
  constexpr double slowest_lag = 0.05;
  constexpr double quickest_lag = 0.015;
  const std::array held{cheeks.left, cheeks.right};
  for (std::size_t side = 0; side < held.size(); ++side) {
    Cheek& cheek = cheeks_[side];
    if (held[side] == (cheek.target > 0)) continue;
    cheek.target = held[side] ? 0.92 + 0.16 * noise_.uniform() : 0;
    const double quickness = held[side] ? std::clamp(speed, 0.0, 1.0) : 0.6;
    cheek.pace = 1 / (slowest_lag * std::pow(quickest_lag / slowest_lag, quickness));
  }
}

void SimulatedMask::advance(Time until, SampleBlock& block) {
  constexpr double volt_seconds = 0.06;  // Of a whole travel.
  constexpr double crosstalk = 0.12;     // The mask carries some of one cheek's movement to the other film.
  constexpr double noise_volts = 0.003;
  constexpr double tremor_hertz = 6;
  block.channels = 2;
  for (; time() < until; ++samples_) {
    const double shake = options_.tremor * std::sin(2 * std::numbers::pi * tremor_hertz * to_seconds(time()));
    std::array<double, 2> rates{};
    for (std::size_t side = 0; side < rates.size(); ++side) {
      Cheek& cheek = cheeks_[side];
      const double step = 1 - std::exp(-cheek.pace / options_.rate);
      double position = cheek.target;
      for (double& stage : cheek.stages) position = stage += step * (position - stage);
      const double bend = position * (1 + shake);
      rates[side] = (bend - cheek.bend) * options_.rate;
      cheek.bend = bend;
    }
    for (std::size_t side = 0; side < rates.size(); ++side) {
      block.values.push_back(volt_seconds * (rates[side] + crosstalk * rates[1 - side]) +
                             noise_volts * noise_.normal());
    }
  }
}

Recording simulated_training(int motions, const SimulatedMask::Options& options) {
  Recording recording{.rate = options.rate, .motions = {"left", "right", "both"}};
  recording.motions.resize(std::clamp(motions, 1, 3));
  SimulatedMask mask(options);
  const auto perform = [&](int motion, double speed, Duration length) {
    mask.hold(cheeks_of(motion), speed);
    mask.advance(mask.time() + length, recording.samples);
    recording.labels.resize(recording.samples.size(), motion);
  };
  perform(Recording::rest, 0, 2s);
  for (const double speed : {0.5, 0.15, 0.85}) {
    for (int motion = 0; motion < std::ssize(recording.motions); ++motion) {
      perform(motion, speed, 1500ms);
      perform(Recording::rest, 0, 1500ms);
    }
  }
  return recording;
}

}  // namespace hohoemi
