#include "core/music/sonifier.h"

#include <cmath>
#include <numbers>

#include "core/signal/cues.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

namespace hohoemi {
namespace {

/// The means of `values` over `width` samples around each of `frames` evenly spaced places.
std::vector<double> moving_means(std::vector<double> values, std::size_t frames, double hop, double width) {
  std::partial_sum(values.begin(), values.end(), values.begin());
  values.insert(values.begin(), 0);
  const auto last = std::ssize(values) - 1;
  std::vector<double> means(frames);
  for (std::size_t frame = 0; frame < frames; ++frame) {
    const double centre = static_cast<double>(frame) * hop;
    const auto from = std::clamp<std::ptrdiff_t>(std::lround(centre - width / 2), 0, last - 1);
    const auto to = std::clamp<std::ptrdiff_t>(std::lround(centre + width / 2), from + 1, last);
    means[frame] = (values[to] - values[from]) / static_cast<double>(to - from);
  }
  return means;
}

}  // namespace

Sonification sonification_named(std::string_view name) {
  return name == "pitch" ? Sonification::pitch : name == "timbre" ? Sonification::timbre : Sonification::loudness;
}

std::vector<Muscles> muscle_levels(const Recording& recording, double frame_rate) {
  const double hop = recording.rate / frame_rate;
  const auto frames = static_cast<std::size_t>(std::ceil(static_cast<double>(recording.samples.size()) / hop));
  if (frames == 0) return {};
  std::vector<std::vector<double>> envelopes;
  double greatest = 1e-30;
  for (int channel = 0; channel < recording.samples.channels; ++channel) {
    std::vector<double> values = channel_values(recording, channel);
    std::ranges::replace_if(
        values, [](double value) { return !(std::abs(value) < 1e30); }, 0);
    // Raw signals swing about their median. A sensor that gives an envelope rests far below it.
    const double middle = median(values);
    const double low = quantile(moving_means(values, frames, hop, 0.25 * recording.rate), 0.1);
    const double offset = middle - low > 0.5 * (middle - quantile(values, 0.02)) ? low : middle;
    for (double& value : values) value = std::abs(value - offset);
    envelopes.push_back(moving_means(std::move(values), frames, hop, 0.05 * recording.rate));
    greatest = std::max(greatest, quantile(envelopes.back(), 0.998));
  }
  for (std::vector<double>& envelope : envelopes) {
    // A muscle that never moves is not blown up to the size of the others, and the noise of rest is not heard.
    const double peak = std::max(quantile(envelope, 0.998), greatest / 3);
    const double noise = 1.3 * quantile(envelope, 0.1);
    const double rest = noise < peak / 3 ? noise : 0;
    for (double& level : envelope) level = (level - rest) / (peak - rest);
  }
  std::vector<Muscles> levels(frames);
  for (std::size_t frame = 0; frame < frames; ++frame) {
    levels[frame] = muscles_of(envelopes.size(), [&](std::size_t channel) { return envelopes[channel][frame]; });
  }
  return levels;
}

Sonifier::Sonifier(double rate) : rate_(rate), glide_(lag_step(0.008, rate)) {}

void Sonifier::set(Sonification method, const Muscles& muscles) {
  wanted_ = method;
  // Never quite 0, which the levels would approach through slow denormal numbers.
  std::ranges::transform(muscles, targets_.begin(),
                         [](double level) { return level > 1e-9 ? std::min(level, 1.0) : 1e-9; });
}

double Sonifier::voice(std::size_t muscle) {
  halfway_[muscle] += glide_ * (targets_[muscle] - halfway_[muscle]);
  const double level = levels_[muscle] += glide_ * (halfway_[muscle] - levels_[muscle]);
  double hertz = method_ == Sonification::loudness && muscle == 0 ? 300 : 120;
  // Equation 3 as printed goes below 0 Hz; its text asks for two octaves upward from 120 Hz.
  if (method_ == Sonification::pitch) hertz *= std::exp2(2 * level);
  phases_[muscle] = std::fmod(phases_[muscle] + hertz / rate_, 1.0);
  const double angle = 2 * std::numbers::pi * phases_[muscle];
  if (method_ == Sonification::pitch) return 0.45 * std::sin(angle);
  double wave = 0;  // Equations 5 and 6: five odd harmonics for the first muscle, five even ones for the second.
  for (int harmonic = muscle == 0 ? 1 : 2; harmonic <= 10; harmonic += 2) wave += std::sin(harmonic * angle) / harmonic;
  return level * wave;
}

void Sonifier::add_to(std::span<float> stereo) {
  const double fade_step = 1 / (0.02 * rate_);
  for (std::size_t i = 0; i + 1 < stereo.size(); i += 2) {
    if (fade_ == 0) method_ = wanted_;
    if (method_ == Sonification::none) return;
    fade_ = std::clamp(fade_ + (method_ == wanted_ ? fade_step : -fade_step), 0.0, 1.0);
    const double first = fade_ * voice(0);
    const double second = fade_ * voice(1);
    stereo[i] += static_cast<float>(0.7 * first + 0.3 * second);
    stereo[i + 1] += static_cast<float>(0.3 * first + 0.7 * second);
  }
}

}  // namespace hohoemi
