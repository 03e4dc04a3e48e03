#pragma once

#include <memory>
#include <tuple>
#include <vector>

#include "core/signal/filters.h"
#include "core/signal/front_end.h"
#include "core/signal/matrix.h"
#include "core/signal/samples.h"

namespace hohoemi {

/// The EMG features of Yoshikawa 2009, equations 1 to 4, over 64 ms every 16 ms: the mean integrated EMG (AIEMG) of
/// each channel, then three cepstral coefficients of each. The force is the mean AIEMG, E in equation 10.
class YoshikawaFeatures : public FrontEnd {
 public:
  static constexpr int coefficients = 3;  ///< W

  struct Calibration {
    using FrontEndType = YoshikawaFeatures;

    bool envelope = false;
    std::vector<double> offsets;
    std::vector<double> floors;  ///< Added to each channel's spectrum, so that silence has a logarithm.
    double rest = 0;             ///< The mean AIEMG that gives a force of 0…
    double strongest = 1;        ///< …and of 1.

    static auto fields(auto& self) {
      return std::tie(self.envelope, self.offsets, self.floors, self.rest, self.strongest);
    }
  };

  static Calibration calibrate(const Recording& recording);

  /// ZC_ma of equations 5 and 6, for each frame of a recording. It looks ahead, so it serves training only.
  static std::vector<double> zero_crossings(const Recording& recording);

  YoshikawaFeatures(Calibration calibration, double rate);
  ~YoshikawaFeatures() override;

 private:
  struct Fourier;

  void take(std::span<const double> sample) override;
  void describe(FeatureFrame& frame) override;

  Calibration calibration_;
  double frame_rate_;
  std::vector<Biquad> high_passes_;
  std::vector<Biquad> smoothers_;
  Matrix signals_;  ///< A ring of one frame for each channel, as is the next.
  Matrix integrals_;
  int oldest_ = 0;
  bool started_ = false;
  std::unique_ptr<Fourier> fourier_;
};

}  // namespace hohoemi
