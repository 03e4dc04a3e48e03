#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>
#include <random>

namespace hohoemi {

/// Seeded random numbers that are the same with every standard library, which its distributions are not.
class Noise {
 public:
  explicit Noise(std::uint32_t seed) : engine_(seed) {}

  /// Between 0 and 1, never either.
  double uniform() { return (static_cast<double>(engine_()) + 0.5) / 4294967296.0; }

  double normal() {
    const double radius = std::sqrt(-2 * std::log(uniform()));
    return radius * std::cos(2 * std::numbers::pi * uniform());
  }

 private:
  std::mt19937 engine_;
};

}  // namespace hohoemi
