#include "core/signal/yoshikawa_features.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>
#include <unsupported/Eigen/FFT>

#include "core/signal/cues.h"
#include "core/signal/emg_survey.h"
#include "core/signal/statistics.h"

namespace hohoemi {
namespace {

constexpr Duration yoshikawa_period = 16ms;

int cepstral_length(double rate) { return std::max(8, static_cast<int>(std::lround(0.064 * rate))); }

Biquad amplifier_high_pass(double rate) { return Biquad::high_pass(10, rate); }

}  // namespace

struct YoshikawaFeatures::Fourier {
  explicit Fourier(int length) : input(length), spectrum(length), cosines{length} {
    for (int n = 0; n < length; ++n) window.push_back(0.54 - 0.46 * std::cos(2 * std::numbers::pi * n / (length - 1)));
    for (int order = 0; order < coefficients; ++order) {
      for (int k = 0; k < length; ++k) cosines.values.push_back(std::cos(2 * std::numbers::pi * k * order / length));
    }
    transform();  // The first one makes the plan.
  }

  void transform() { fft.fwd(spectrum.data(), input.data(), std::ssize(input)); }

  Eigen::FFT<double> fft;
  std::vector<double> window;
  std::vector<double> input;
  std::vector<std::complex<double>> spectrum;
  Matrix cosines;
};

YoshikawaFeatures::Calibration YoshikawaFeatures::calibrate(const Recording& recording) {
  Calibration calibration{is_envelope(recording)};
  for (int c = 0; c < recording.samples.channels; ++c) {
    const std::vector<double> values = channel_values(recording, c);
    const auto [least, most] = std::ranges::minmax(values);
    calibration.offsets.push_back(median(settled_values(values, recording.labels, Recording::rest)));
    calibration.floors.push_back(most > least ? 1e-4 * (most - least) : 1);
  }
  YoshikawaFeatures features(calibration, recording.rate);
  std::vector<double> forces;
  std::vector<int> labels;
  for (std::size_t i = 0; i < recording.samples.size(); ++i) {
    if (!features.push(recording.samples[i])) continue;
    forces.push_back(features.frame().force);
    labels.push_back(recording.labels[i]);
  }
  calibration.rest = median(settled_values(forces, labels, Recording::rest));
  calibration.strongest = std::max(quantile(forces, 0.99), calibration.rest * 1.01 + 1e-30);
  return calibration;
}

std::vector<double> YoshikawaFeatures::zero_crossings(const Recording& recording) {
  constexpr int reach = 10;  // M
  const int hop = hop_for(recording.rate, yoshikawa_period);
  const int size = static_cast<int>(recording.samples.size());
  std::vector<double> crossings(size);
  for (int c = 0; c < recording.samples.channels; ++c) {
    std::vector<double> values = channel_values(recording, c);
    Biquad filter = amplifier_high_pass(recording.rate);
    filter.settle(values.front());
    double peak = 1e-30;
    for (double& value : values) peak = std::max(peak, std::abs(value = filter(value)));
    for (int n = 1; n < size; ++n) {
      if (values[n] * values[n - 1] < 0 && std::abs(values[n] - values[n - 1]) > 0.01 * peak) ++crossings[n];
    }
  }
  const auto around = [](std::span<const double> values, int start, int stop) {
    start = std::max(0, start);
    return mean(values.subspan(start, std::min(stop, static_cast<int>(values.size())) - start));
  };
  const int length = cepstral_length(recording.rate);
  std::vector<double> sums(size / hop);
  for (int p = 0; p < std::ssize(sums); ++p)
    sums[p] = length * around(crossings, (p + 1) * hop - length, (p + 1) * hop);
  std::vector<double> smooth(sums.size());
  for (int p = 0; p < std::ssize(sums); ++p) smooth[p] = around(sums, p - reach, p + reach + 1);
  return smooth;
}

YoshikawaFeatures::YoshikawaFeatures(Calibration calibration, double rate)
    : FrontEnd(rate, yoshikawa_period, static_cast<int>(calibration.offsets.size()) * (1 + coefficients)),
      calibration_(std::move(calibration)),
      frame_rate_(rate / hop()),
      high_passes_(calibration_.offsets.size(), amplifier_high_pass(rate)),
      smoothers_(calibration_.offsets.size(), Biquad::low_pass(2.4, rate)),
      signals_{cepstral_length(rate), std::vector<double>(cepstral_length(rate) * smoothers_.size())},
      integrals_(signals_),
      fourier_(std::make_unique<Fourier>(signals_.columns)) {}

YoshikawaFeatures::~YoshikawaFeatures() = default;

void YoshikawaFeatures::take(std::span<const double> sample) {
  for (std::size_t c = 0; c < sample.size(); ++c) {
    const double signal = started_ ? high_passes_[c](sample[c]) : high_passes_[c].settle(sample[c]);
    signals_[c][oldest_] = signal;
    integrals_[c][oldest_] =
        smoothers_[c](std::abs(calibration_.envelope ? sample[c] - calibration_.offsets[c] : signal));
  }
  started_ = true;
  oldest_ = (oldest_ + 1) % signals_.columns;
}

void YoshikawaFeatures::describe(FeatureFrame& frame) {
  const int channels = signals_.rows();
  const int length = signals_.columns;
  Fourier& fourier = *fourier_;
  for (int c = 0; c < channels; ++c) {
    frame.features[c] = mean(integrals_[c]);
    for (int n = 0; n < length; ++n) fourier.input[n] = fourier.window[n] * signals_[c][(oldest_ + n) % length];
    fourier.transform();
    const double floor = calibration_.floors[c] * calibration_.floors[c];
    for (int k = 0; k <= length / 2; ++k) {
      fourier.input[k] = fourier.input[(length - k) % length] = std::log(std::norm(fourier.spectrum[k]) + floor) / 2;
    }
    for (int order = 0; order < coefficients; ++order) {
      frame.features[channels + c * coefficients + order] = dot(fourier.input, fourier.cosines[order]) / length;
    }
  }
  const double before = frame.force;
  frame.force = (mean(std::span(frame.features).first(channels)) - calibration_.rest) /
                (calibration_.strongest - calibration_.rest);
  frame.quickness = std::max(0.0, frame.force - before) * frame_rate_;
}

}  // namespace hohoemi
