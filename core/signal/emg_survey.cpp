#include "core/signal/emg_survey.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "core/signal/cues.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

namespace hohoemi {
namespace {

/// The power at one frequency, by Goertzel's recurrence.
double line_power(std::span<const double> values, double cycles_per_sample) {
  const double factor = 2 * std::cos(2 * std::numbers::pi * cycles_per_sample);
  double last = 0;
  double before = 0;
  for (const double value : values) before = std::exchange(last, value + factor * last - before);
  return last * last + before * before - factor * last * before;
}

}  // namespace

bool is_envelope(const Recording& recording) {
  for (int c = 0; c < recording.samples.channels; ++c) {
    const std::vector<double> values = channel_values(recording, c);
    const std::vector<double> resting = settled_values(values, recording.labels, Recording::rest);
    const double rest = median(resting);
    for (int motion = 0; motion < std::ssize(recording.motions); ++motion) {
      const std::vector<double> held = settled_values(values, recording.labels, motion);
      const double ripple = std::max(robust_deviation(held), robust_deviation(resting));
      if (median(held) - rest > 2 * ripple) return true;
    }
  }
  return false;
}

double hum_frequency(const Recording& recording) {
  constexpr double lowest = 44;
  constexpr double spacing = 0.125;
  constexpr int lines = 177;  // Up to 66 Hz.
  const LabelRun run = std::ranges::max(label_runs(recording.labels), {}, [](const LabelRun& candidate) {
    return candidate.label == Recording::rest ? candidate.length() : 0;
  });
  const int length = std::min(run.length(), static_cast<int>(4 * recording.rate));
  if (recording.rate < 140) return 0;

  std::vector<double> powers(lines);
  std::vector<double> values(length);
  for (int c = 0; c < recording.samples.channels; ++c) {
    Biquad filter = Biquad::high_pass(20, recording.rate);
    filter.settle(recording.samples[run.stop - length][c]);
    for (int i = 0; i < length; ++i) {
      values[i] = filter(recording.samples[run.stop - length + i][c]) * std::sin(std::numbers::pi * i / length);
    }
    const double total = dot(values, values) + 1e-30;
    for (int line = 0; line < lines; ++line) {
      powers[line] += line_power(values, (lowest + spacing * line) / recording.rate) / total;
    }
  }
  const int peak = index_of_max(powers);
  return powers[peak] > 25 * median(powers) ? lowest + spacing * peak : 0;
}

}  // namespace hohoemi
