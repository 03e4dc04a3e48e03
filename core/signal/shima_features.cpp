#include "core/signal/shima_features.h"

#include <algorithm>
#include <cmath>

#include "core/signal/bend_tracker.h"
#include "core/signal/cues.h"
#include "core/signal/statistics.h"

namespace hohoemi {

double normalise_pattern(std::span<double> values) {
  const double level = mean(values);
  for (double& value : values) value = level > 0 ? value / (level * static_cast<double>(values.size())) : 0;
  return level;
}

void ShimaFeatures::Integrator::take(double value, const Channel& channel, double rate) {
  const double signal = channel.polarity * (value - channel.offset);
  const double before = excess;
  excess = signal - std::clamp(signal, -channel.dead_band, channel.dead_band);
  integral = excess < 0 ? 0 : std::abs(integral + (excess + std::max(before, 0.0)) / (2 * rate));
}

ShimaFeatures::Calibration ShimaFeatures::calibrate(const Recording& recording) {
  const BendTracker::Calibration bends = BendTracker::calibrate(recording);
  Calibration calibration;
  for (int c = 0; c < recording.samples.channels; ++c) {
    double furthest = 0;
    for (int motion = 0; motion < bends.travels.rows(); ++motion) {
      if (std::abs(bends.travels[motion][c]) > std::abs(furthest)) furthest = bends.travels[motion][c];
    }
    const std::vector<double> values = channel_values(recording, c);
    Channel channel{.offset = bends.offsets[c], .polarity = furthest < 0 ? -1.0 : 1.0, .peak = 0, .peak_integral = 0};
    const auto [least, most] = std::ranges::minmax(values);
    // The paper's 25 mV is some 3% of its spikes.
    channel.dead_band = std::max(5 * robust_deviation(settled_values(values, recording.labels, Recording::rest)),
                                 0.03 * std::max(most - channel.offset, channel.offset - least));
    Integrator integrator;
    for (const double value : values) {
      integrator.take(value, channel, recording.rate);
      channel.peak = std::max(channel.peak, std::abs(integrator.excess));
      channel.peak_integral = std::max(channel.peak_integral, integrator.integral);
    }
    calibration.channels.push_back(channel);
  }
  return calibration;
}

ShimaFeatures::ShimaFeatures(Calibration calibration, double rate)
    : FrontEnd(rate, 10ms, static_cast<int>(calibration.channels.size())),
      calibration_(std::move(calibration)),
      rate_(rate),
      integrators_(calibration_.channels.size()) {}

void ShimaFeatures::take(std::span<const double> sample) {
  for (std::size_t c = 0; c < sample.size(); ++c) integrators_[c].take(sample[c], calibration_.channels[c], rate_);
}

void ShimaFeatures::describe(FeatureFrame& frame) {
  const auto share = [](double value, double peak) { return peak > 0 ? std::abs(value) / peak : 0; };
  frame.quickness = 0;
  for (std::size_t c = 0; c < integrators_.size(); ++c) {
    const Channel& channel = calibration_.channels[c];
    frame.quickness += share(integrators_[c].excess, channel.peak) / static_cast<double>(integrators_.size());
    frame.features[c] = share(integrators_[c].integral, channel.peak_integral);
  }
  frame.force = normalise_pattern(frame.features);
}

}  // namespace hohoemi
