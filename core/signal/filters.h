#pragma once

#include <cmath>

namespace hohoemi {

/// A second-order filter section. Frequencies are in hertz, and below half the rate.
class Biquad {
 public:
  /// Butterworth.
  static Biquad low_pass(double cutoff, double rate);
  static Biquad high_pass(double cutoff, double rate);

  /// Removes `centre`; `width` lies between the half-power points.
  static Biquad notch(double centre, double width, double rate);

  double operator()(double input) {
    // The tiny constant keeps a silent channel out of denormal numbers, which are a hundred times slower.
    const double output = b0_ * input + first_ + 1e-60;
    first_ = b1_ * input - a1_ * output + second_;
    second_ = b2_ * input - a2_ * output;
    return output;
  }

  /// As if `input` had always been there, so that an offset does not ring at the start. Returns the output.
  double settle(double input);

 private:
  Biquad(double b0, double b1, double b2, double cosine, double alpha);

  double b0_, b1_, b2_, a1_, a2_;
  double first_ = 0;
  double second_ = 0;
};

/// The share of the gap that a first-order lag of `seconds` closes in each of `rate` steps a second.
inline double lag_step(double seconds, double rate) { return 1 - std::exp(-1 / (seconds * rate)); }

}  // namespace hohoemi
