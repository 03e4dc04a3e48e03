#include "core/signal/takeda_features.h"

#include <algorithm>
#include <cmath>

#include "core/signal/cues.h"
#include "core/signal/shima_features.h"
#include "core/signal/statistics.h"

namespace hohoemi {
namespace {

Biquad takeda_smoother(double rate) { return Biquad::low_pass(5, rate); }

}  // namespace

TakedaFeatures::Calibration TakedaFeatures::calibrate(const Recording& recording) {
  Calibration calibration;
  for (int c = 0; c < recording.samples.channels; ++c) {
    std::vector<double> values = channel_values(recording, c);
    const double offset = median(settled_values(values, recording.labels, Recording::rest));
    Biquad smoother = takeda_smoother(recording.rate);
    for (double& value : values) value = smoother(std::abs(value - offset));
    calibration.channels.push_back(
        {offset, mean(settled_values(values, recording.labels, Recording::rest)), quantile(values, 0.995)});
  }
  return calibration;
}

TakedaFeatures::TakedaFeatures(Calibration calibration, double rate)
    : FrontEnd(rate, 10ms, static_cast<int>(calibration.channels.size())),
      calibration_(std::move(calibration)),
      frame_rate_(rate / hop()),
      smoothers_(calibration_.channels.size(), takeda_smoother(rate)),
      levels_(smoothers_.size()) {}

void TakedaFeatures::take(std::span<const double> sample) {
  for (std::size_t c = 0; c < sample.size(); ++c) {
    levels_[c] = smoothers_[c](std::abs(sample[c] - calibration_.channels[c].offset));
  }
}

void TakedaFeatures::describe(FeatureFrame& frame) {
  for (std::size_t c = 0; c < levels_.size(); ++c) {
    const Channel& channel = calibration_.channels[c];
    const double range = channel.strongest - channel.rest;
    frame.features[c] = range > 1e-30 ? std::max(0.0, (levels_[c] - channel.rest) / range) : 0;
  }
  const double before = frame.force;
  frame.force = normalise_pattern(frame.features);
  frame.quickness = std::max(0.0, frame.force - before) * frame_rate_;
}

}  // namespace hohoemi
