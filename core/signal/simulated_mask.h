#pragma once

#include <array>
#include <cstdint>

#include "core/signal/noise.h"
#include "core/signal/samples.h"
#include "core/signal_time.h"

namespace hohoemi {

struct Cheeks {
  bool left = false;
  bool right = false;

  bool operator==(const Cheeks&) const = default;
};

/// The cheeks of a role: m1 (0) is left, m2 right and m3 both. Anything else is rest.
constexpr Cheeks cheeks_of(int motion) { return {motion == 0 || motion == 2, motion == 1 || motion == 2}; }

/// A piezo film on each cheek (channel 1 left, channel 2 right), in volts. A film gives the rate of its bending: a
/// spike when the cheek rises, the opposite when it falls, and only noise in between. The same seed and the same calls
/// give the same samples.
class SimulatedMask {
 public:
  struct Options {
    std::uint32_t seed = 1;
    double rate = 1000;
    double tremor = 0;  ///< How much a held cheek shakes, as a share of its travel.
  };

  SimulatedMask() : SimulatedMask(Options{}) {}
  explicit SimulatedMask(const Options& options);

  SignalFormat format() const { return {2, options_.rate}; }

  /// The time that the samples so far reach.
  Time time() const;

  /// From the next sample on these cheeks are held, and the others let go. `speed` runs from 0 (slow) to 1 (quick).
  /// A hold of 150 ms is enough to be recognised.
  void hold(Cheeks cheeks, double speed = 0.5);

  /// Appends the samples from time() up to `until`.
  void advance(Time until, SampleBlock& block);

 private:
  struct Cheek {
    double target = 0;
    double pace = 0;                 ///< Of each stage, per second.
    std::array<double, 3> stages{};  ///< Lags in series, which make an S-shaped movement; the last is the cheek.
    double bend = 0;
  };

  Options options_;
  Noise noise_;
  std::int64_t samples_ = 0;
  std::array<Cheek, 2> cheeks_{};
};

/// A labelled recording to train on: rest, then the first `motions` (1 to 3) of "left", "right" and "both", each three
/// times at different speeds.
Recording simulated_training(int motions, const SimulatedMask::Options& options = {});

}  // namespace hohoemi
