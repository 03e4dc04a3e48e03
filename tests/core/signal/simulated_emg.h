#pragma once

#include <cmath>
#include <numbers>
#include <string>

#include "core/signal/noise.h"
#include "core/signal/samples.h"
#include "core/signal_time.h"

namespace hohoemi::test {

/// Muscles under electrodes: each muscle is noise that reaches the channels near it. Motion k tenses muscle k.
class SimulatedEmg {
 public:
  struct Options {
    int channels = 4;
    int muscles = 4;
    double rate = 500;
    std::uint32_t seed = 1;
    double shift = 0;  ///< How far the electrodes have slid round, in channels.
    double offset = 0;
    double hum = 0;  ///< Its amplitude, where rest has 1 and a contraction 15.
    double hum_hertz = 50;
    bool envelope = false;
    double reaction = 0;  ///< Seconds from a cue to the muscle.
  };

  explicit SimulatedEmg(const Options& options)
      : options_(options), noise_(options.seed), tensions_(options.muscles), envelopes_(options.channels) {
    recording.rate = options.rate;
    recording.samples.channels = options.channels;
    for (int muscle = 0; muscle < options.muscles; ++muscle) {
      for (int c = 0; c < options.channels; ++c) {
        const double place = static_cast<double>(muscle * options.channels) / options.muscles + options.shift;
        reach_.push_back(std::exp(-1.5 * std::abs(std::remainder(c - place, options.channels))));
      }
    }
  }

  double seconds() const { return static_cast<double>(recording.samples.size()) / options_.rate; }

  /// `lag` is how slowly the tension follows, in seconds.
  SimulatedEmg& perform(int motion, double length, double effort = 1, double lag = 0.03) {
    while (std::ssize(recording.motions) <= motion) {
      recording.motions.push_back("motion" + std::to_string(recording.motions.size() + 1));
    }
    for (int i = 0; i < std::lround(length * options_.rate); ++i) {
      if (i >= options_.reaction * options_.rate) tensed_ = motion;
      add_sample(effort, lag);
      recording.labels.push_back(motion);
    }
    return *this;
  }

  SimulatedEmg& rest(double length) { return perform(Recording::rest, length); }

  /// Rest, then `rounds` trials of each of the first `motions`.
  Recording course(int motions, int rounds = 3) {
    rest(2);
    for (int trial = 0; trial < rounds * motions; ++trial) {
      perform(trial % motions, 1.5 + options_.reaction, 0.8 + 0.4 * noise_.uniform()).rest(1.5 + options_.reaction);
    }
    return recording;
  }

  Recording recording;
  double resting_noise = 1;

 private:
  void add_sample(double effort, double lag) {
    std::vector<double> values(options_.channels);
    for (int muscle = 0; muscle < options_.muscles; ++muscle) {
      tensions_[muscle] += ((muscle == tensed_ ? effort : 0) - tensions_[muscle]) / (lag * options_.rate);
      if (tensions_[muscle] < 1e-3) continue;
      const double source = 15 * tensions_[muscle] * noise_.normal();
      for (int c = 0; c < options_.channels; ++c) values[c] += source * reach_[muscle * options_.channels + c];
    }
    const double hum = options_.hum * std::sin(2 * std::numbers::pi * options_.hum_hertz * seconds());
    for (int c = 0; c < options_.channels; ++c) {
      values[c] += resting_noise * noise_.normal();
      envelopes_[c] += (std::abs(values[c]) - envelopes_[c]) / (0.04 * options_.rate);
      recording.samples.values.push_back((options_.envelope ? envelopes_[c] : values[c]) + options_.offset + hum);
    }
  }

  Options options_;
  Noise noise_;
  std::vector<double> reach_;
  std::vector<double> tensions_;
  std::vector<double> envelopes_;
  int tensed_ = Recording::rest;
};

}  // namespace hohoemi::test
