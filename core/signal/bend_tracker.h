#pragma once

#include <tuple>
#include <vector>

#include "core/signal/front_end.h"
#include "core/signal/matrix.h"
#include "core/signal/samples.h"

namespace hohoemi {

/// Our own piezo front end. A film gives the rate of its bending, so the bend is the running integral; the work lies
/// in keeping that from drifting.
///
///   film    __/\______~~~~______  _____
///                               \/
///   bend    ___/‾‾‾‾‾‾~~~~‾‾‾‾‾‾\______
///   phase   free|     held      |falling|free
///
/// While free the bend leaks to zero, quickly once the film is still. While held it is pulled towards its plateau, but
/// only as fast as an amplifier drifts, so that tremor cancels out and even a slow release adds up. What a release
/// leaves over is dropped. The features are the direction of the bend; the force is its length, as a share of the
/// nearest taught motion's.
class BendTracker : public FrontEnd {
 public:
  /// The force at which a bend counts as held.
  static constexpr double holding_force = 0.3;

  struct Calibration {
    using FrontEndType = BendTracker;

    std::vector<double> offsets;  ///< Each channel's value at rest.
    std::vector<double> gains;    ///< From a channel's unit to travels a second.
    Matrix travels;               ///< The bend of each motion, with its sign, so that a film may be wired either way.
    double noise = 0;             ///< The smoothed speed that rest stays below, in travels a second.

    static auto fields(auto& self) { return std::tie(self.offsets, self.gains, self.travels, self.noise); }
  };

  static Calibration calibrate(const Recording& recording);

  BendTracker(Calibration calibration, double rate);

 private:
  enum class Phase { starting, free, held, falling };

  void take(std::span<const double> sample) override;
  void describe(FeatureFrame& frame) override;

  void start(std::span<const double> sample);
  void start_over(FeatureFrame& frame);
  void follow_free(double force);
  void follow_held();
  void enter(Phase phase);
  std::span<const double> nearest_travel() const;

  Calibration calibration_;
  double rate_;
  double period_;  ///< Of a frame, in seconds, as are the other times here.
  double smoothing_;
  double still_speed_;
  std::vector<double> offsets_, bend_, velocity_, plateau_;
  std::vector<double> start_sums_, start_squares_;
  std::vector<double> last_sample_;
  std::vector<double> roughness_;   ///< The mean change from one sample to the next, in travels a second.
  std::vector<int> stuck_samples_;  ///< For how many a channel has stayed exactly where it leapt to.
  bool stuck_ = false;
  int start_samples_ = 0;
  Phase phase_ = Phase::starting;
  double in_phase_ = 0;
  double still_for_ = 0;
  double dropped_for_ = 0;
  double travel_ = 1;  ///< The length of the taught motion that is held.
};

}  // namespace hohoemi
