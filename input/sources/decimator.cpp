#include "input/sources/decimator.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace hohoemi {

int Decimator::factor_for(double rate) { return rate > 10'000 ? static_cast<int>(rate / 2000) : 1; }

Decimator::Decimator(int channels, int factor) : factor_(factor), history_(channels) {
  // A sinc in a Hamming window, which halves the amplitude at 0.35 of the new rate.
  const int half = 6 * factor;
  for (int tap = -half; tap <= half; ++tap) {
    const double angle = 2 * std::numbers::pi * 0.35 * tap / factor;
    taps_.push_back((tap == 0 ? 1 : std::sin(angle) / angle) * (0.54 + 0.46 * std::cos(std::numbers::pi * tap / half)));
  }
  const double gain = std::reduce(taps_.begin(), taps_.end());
  for (double& tap : taps_) tap /= gain;
}

bool Decimator::push(std::span<const double> sample, std::vector<double>& out) {
  for (std::size_t channel = 0; channel < history_.size(); ++channel) {
    history_[channel].resize(taps_.size(), sample[channel]);  // An offset must not look like a step at the start.
    history_[channel][count_ % taps_.size()] = sample[channel];
  }
  if (++count_ % factor_ != 0) return false;
  for (const std::vector<double>& ring : history_) {
    const auto oldest = ring.begin() + count_ % taps_.size();
    const double older = std::inner_product(oldest, ring.end(), taps_.begin(), 0.0);
    out.push_back(std::inner_product(ring.begin(), oldest, taps_.begin() + (ring.end() - oldest), older));
  }
  return true;
}

}  // namespace hohoemi
