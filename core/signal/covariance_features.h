#pragma once

#include <memory>
#include <tuple>
#include <vector>

#include "core/signal/filters.h"
#include "core/signal/front_end.h"
#include "core/signal/matrix.h"
#include "core/signal/samples.h"

namespace hohoemi {

/// Our own EMG front end. Offset and mains hum are filtered out, and every 25 ms it gives, in this order:
///
/// - the matrix logarithm of the channels' covariance over 250 ms, which tells muscles apart that share electrodes;
/// - for each channel the log power over 100 ms, and in three bands over 250 ms;
/// - for an envelope sensor, each channel's log level over both spans;
/// - each channel's rise: its short power or level, less what that has lately been.
///
/// A channel whose resting level drifts is drawn back to the taught one, and one that dies is taken to be at rest.
class CovarianceFeatures : public FrontEnd {
 public:
  struct Channel {
    double typical = 0;     ///< The mean power in training; 0 for a channel that gave nothing.
    double rest = 0;        ///< The power at rest…
    double strongest = 0;   ///< …and in the strongest contraction.
    double rest_level = 0;  ///< The same two for the level of an envelope.
    double strongest_level = 0;

    static auto fields(auto& self) {
      return std::tie(self.typical, self.rest, self.strongest, self.rest_level, self.strongest_level);
    }
  };

  struct Calibration {
    using FrontEndType = CovarianceFeatures;

    bool envelope = false;
    double hum = 0;  ///< As hum_frequency gives it.
    std::vector<Channel> channels;

    static auto fields(auto& self) { return std::tie(self.envelope, self.hum, self.channels); }
  };

  static Calibration calibrate(const Recording& recording, bool envelope);

  /// How the features before the rises change when all power grows by a factor of e.
  static std::vector<double> effort_direction(const Calibration& calibration);

  /// The places of the features that answer soonest: each channel's short power or level.
  static std::vector<std::size_t> prompt_features(const Calibration& calibration);

  CovarianceFeatures(Calibration calibration, double rate);
  ~CovarianceFeatures() override;

  void learn_rest() override;

 private:
  struct Lane;
  struct Logarithm;

  void take(std::span<const double> sample) override;
  void describe(FeatureFrame& frame) override;

  void gather();
  void describe_covariance(std::span<double> features);
  double describe_lane(std::size_t channel, std::span<double> features, double& rise);

  Calibration calibration_;
  double frame_rate_;
  std::vector<Lane> lanes_;
  std::vector<double> filtered_;
  Matrix blocks_;  ///< A ring of sums over one frame each: products of channels, then band powers, then levels.
  std::vector<double> long_means_, short_means_;
  int block_ = 0;
  int filled_ = 0;
  bool started_ = false;
  double recent_force_ = 0;
  std::unique_ptr<Logarithm> logarithm_;
};

}  // namespace hohoemi
