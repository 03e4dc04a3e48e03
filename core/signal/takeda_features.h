#pragma once

#include <tuple>
#include <vector>

#include "core/signal/filters.h"
#include "core/signal/front_end.h"
#include "core/signal/samples.h"

namespace hohoemi {

/// The EMG features of Takeda 2009, equations 1 to 3: rectified, smoothed by a second-order Butterworth filter at 5 Hz,
/// and scaled between rest and the strongest contraction. The force is P, and the features are the pattern x.
class TakedaFeatures : public FrontEnd {
 public:
  struct Channel {
    double offset = 0;
    double rest = 0;       ///< E^st
    double strongest = 1;  ///< E^max

    static auto fields(auto& self) { return std::tie(self.offset, self.rest, self.strongest); }
  };

  struct Calibration {
    using FrontEndType = TakedaFeatures;

    std::vector<Channel> channels;

    static auto fields(auto& self) { return std::tie(self.channels); }
  };

  static Calibration calibrate(const Recording& recording);

  TakedaFeatures(Calibration calibration, double rate);

 private:
  void take(std::span<const double> sample) override;
  void describe(FeatureFrame& frame) override;

  Calibration calibration_;
  double frame_rate_;
  std::vector<Biquad> smoothers_;
  std::vector<double> levels_;
};

}  // namespace hohoemi
