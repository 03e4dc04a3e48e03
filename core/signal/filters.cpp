#include "core/signal/filters.h"

#include <numbers>

namespace hohoemi {
namespace {

double radians_per_sample(double hertz, double rate) { return 2 * std::numbers::pi * hertz / rate; }

}  // namespace

Biquad::Biquad(double b0, double b1, double b2, double cosine, double alpha)
    : b0_(b0 / (1 + alpha)),
      b1_(b1 / (1 + alpha)),
      b2_(b2 / (1 + alpha)),
      a1_(-2 * cosine / (1 + alpha)),
      a2_((1 - alpha) / (1 + alpha)) {}

Biquad Biquad::low_pass(double cutoff, double rate) {
  const double angle = radians_per_sample(cutoff, rate);
  const double gain = 1 - std::cos(angle);
  return {gain / 2, gain, gain / 2, std::cos(angle), std::sin(angle) / std::numbers::sqrt2};
}

Biquad Biquad::high_pass(double cutoff, double rate) {
  const double angle = radians_per_sample(cutoff, rate);
  const double gain = 1 + std::cos(angle);
  return {gain / 2, -gain, gain / 2, std::cos(angle), std::sin(angle) / std::numbers::sqrt2};
}

Biquad Biquad::notch(double centre, double width, double rate) {
  const double cosine = std::cos(radians_per_sample(centre, rate));
  return {1, -2 * cosine, 1, cosine, std::tan(radians_per_sample(width, rate) / 2)};
}

double Biquad::settle(double input) {
  const double output = input * (b0_ + b1_ + b2_) / (1 + a1_ + a2_);
  second_ = b2_ * input - a2_ * output;
  first_ = b1_ * input - a1_ * output + second_;
  return output;
}

}  // namespace hohoemi
