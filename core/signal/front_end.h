#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "core/signal_time.h"

namespace hohoemi {

/// The signal at one moment, as a classifier wants it.
struct FeatureFrame {
  std::vector<double> features;
  double force = 0;      ///< 0 at rest, and near 1 in a taught contraction.
  double quickness = 0;  ///< How fast the force is rising, in the front end's own unit.
  bool faulty = false;   ///< No muscle could have made this signal.
};

/// Turns samples into frames. It is causal, and allocates nothing once it is made.
class FrontEnd {
 public:
  virtual ~FrontEnd() = default;

  /// Takes one finite value for each channel. Returns whether that completed a frame.
  bool push(std::span<const double> sample) {
    take(sample);
    if (++taken_ < hop_) return false;
    taken_ = 0;
    describe(frame_);
    return true;
  }

  const FeatureFrame& frame() const { return frame_; }

  /// Says that the last frame was rest, so that a front end may follow the resting level.
  virtual void learn_rest() {}

  /// Samples from one frame to the next.
  int hop() const { return hop_; }

 protected:
  FrontEnd(double rate, Duration period, int features)
      : frame_{std::vector<double>(features)}, hop_(hop_for(rate, period)) {}

  static int hop_for(double rate, Duration period) {
    return std::max(1, static_cast<int>(rate * to_seconds(period) + 0.25));
  }

 private:
  virtual void take(std::span<const double> sample) = 0;
  virtual void describe(FeatureFrame& frame) = 0;

  FeatureFrame frame_;
  int hop_;
  int taken_ = 0;
};

}  // namespace hohoemi
