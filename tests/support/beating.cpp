#include "tests/support/beating.h"

#include <fmt/core.h>

#include <algorithm>
#include <numbers>

#include "core/signal/simulated_mask.h"
#include "core/signal/statistics.h"

namespace hohoemi::test {

Recording SimulatedPlayer::record(const std::vector<Motion>& motions) const {
  Recording recording{.rate = 1000, .samples = {2}, .motions = {"left", "right", "both"}};
  recording.motions.resize(std::ranges::max(motions, {}, &Motion::motion).motion + 1);
  SimulatedMask mask({.seed = seed});
  Noise noise(seed);
  std::array<double, 2> efforts{};
  auto motion = motions.begin();
  for (Time time{}; time < motions.back().release + 1s; time += 1ms) {
    if (time >= motion->release && motion + 1 != motions.end()) ++motion;
    const int label = time >= motion->onset && time < motion->release ? motion->motion : Recording::rest;
    const Cheeks sides = cheeks_of(label);
    recording.labels.push_back(label);
    if (sensor == Sensor::piezo) {
      mask.hold(sides, motion->speed);
      mask.advance(time + 1ms, recording.samples);
      continue;
    }
    for (std::size_t side = 0; side < efforts.size(); ++side) {
      const bool works = side == 0 ? sides.left : sides.right;
      efforts[side] = works ? std::min(1.0, efforts[side] + 1 / (60 - 50 * motion->speed)) : efforts[side] * 14 / 15;
    }
    for (std::size_t side = 0; side < efforts.size(); ++side) {
      const double amplitude = std::hypot(1, contrast * efforts[side], 0.15 * contrast * efforts[1 - side]);
      const double mains = hum * std::sin(2 * std::numbers::pi * 50 * to_seconds(time));
      recording.samples.values.push_back(512 + amplitude * noise.normal() + mains);
    }
  }
  return recording;
}

Recording SimulatedPlayer::training(int motions) const {
  std::vector<Motion> made = beats(6 * motions, 2500ms, 1s);
  for (int index = 0; index < std::ssize(made); ++index) {
    made[index].onset += 1s;
    made[index].release += 1s;
    made[index].motion = index % motions;
    made[index].speed = 0.2 + 0.3 * (index / motions % 3);
  }
  SimulatedPlayer earlier = *this;
  earlier.seed += 1000;
  return earlier.record(made);
}

std::string csv_of(const Recording& recording) {
  std::string csv = "t";
  for (int channel = 1; channel <= recording.samples.channels; ++channel) csv += fmt::format(",ch{}", channel);
  csv += ",label\n";
  for (std::size_t i = 0; i < recording.samples.size(); ++i) {
    const int label = recording.labels[i];
    csv += fmt::format("{:.3f}", static_cast<double>(i) / recording.rate);
    for (const double value : recording.samples[i]) csv += fmt::format(",{:.4f}", value);
    csv += fmt::format(",{}\n", label == Recording::rest ? "rest" : recording.motions[label]);
  }
  return csv;
}

std::vector<Motion> beats(int count, Duration period, Duration hold, double speed, int motion) {
  std::vector<Motion> motions;
  for (Time onset = 1s; std::ssize(motions) < count; onset += period) {
    motions.push_back({onset, onset, onset + hold, motion, speed});
  }
  return motions;
}

BeatTiming::BeatTiming(const std::vector<Motion>& made, const std::vector<MotionEvent>& events) {
  const Motion* served = nullptr;
  for (const MotionEvent& event : events) {
    if (event.kind != MotionEvent::Kind::decided) continue;
    const auto after = std::ranges::upper_bound(made, event.time, {}, &Motion::onset);
    const Motion* motion = after == made.begin() ? nullptr : &*(after - 1);
    if (motion == served || motion == nullptr || motion->motion != event.motion ||
        event.time > motion->release + 100ms) {
      ++extra;
      continue;
    }
    served = motion;
    delays.push_back(1000 * to_seconds(event.time - motion->onset));
    volumes.push_back(event.speed);
  }
  lost = static_cast<int>(made.size() - delays.size());
}

double BeatTiming::mean_delay() const { return mean(delays); }

double BeatTiming::spread() const {
  return std::sqrt(std::max(0.0, dot(delays, delays) / static_cast<double>(delays.size()) - std::pow(mean(delays), 2)));
}

}  // namespace hohoemi::test
