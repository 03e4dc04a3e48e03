#pragma once

#include <tuple>
#include <vector>

#include "core/signal/front_end.h"
#include "core/signal/samples.h"

namespace hohoemi {

/// The piezo features of Shima 2012, equations 1 to 8. The force is F_I, the quickness F_V, and the features are the
/// pattern x, which sums to 1.
class ShimaFeatures : public FrontEnd {
 public:
  struct Channel {
    double offset = 0;
    double polarity = 1;       ///< -1 for a film that is wired the other way round.
    double dead_band = 0;      ///< V_th, on either side.
    double peak = 1;           ///< E'max; 0 for a film that gave nothing.
    double peak_integral = 1;  ///< I'max; likewise.

    static auto fields(auto& self) {
      return std::tie(self.offset, self.polarity, self.dead_band, self.peak, self.peak_integral);
    }
  };

  struct Calibration {
    using FrontEndType = ShimaFeatures;

    std::vector<Channel> channels;

    static auto fields(auto& self) { return std::tie(self.channels); }
  };

  static Calibration calibrate(const Recording& recording);

  ShimaFeatures(Calibration calibration, double rate);

 private:
  struct Integrator {
    double excess = 0;    ///< E'
    double integral = 0;  ///< I'

    void take(double value, const Channel& channel, double rate);
  };

  void take(std::span<const double> sample) override;
  void describe(FeatureFrame& frame) override;

  Calibration calibration_;
  double rate_;
  std::vector<Integrator> integrators_;
};

/// Scales `values` to sum to 1 (Shima's equation 8, Takeda's 3), and returns their mean before that.
double normalise_pattern(std::span<double> values);

}  // namespace hohoemi
