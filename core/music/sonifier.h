#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <string_view>
#include <vector>

#include "core/signal/samples.h"

namespace hohoemi {

/// Methods A, B and C of Matsubara et al., or silence.
enum class Sonification { none, pitch, loudness, timbre };

/// Loudness, unless `name` is "pitch" or "timbre".
Sonification sonification_named(std::string_view name);

/// Ã of two muscles, from 0 at rest to 1.
using Muscles = std::array<double, 2>;

/// More than two tones confuse, so the first half of the channels make one muscle and the rest the other.
Muscles muscles_of(std::size_t channels, const auto& level_of_channel) {
  Muscles muscles{};
  for (std::size_t channel = 0; channel < channels; ++channel) {
    double& muscle = muscles[2 * channel < channels ? 0 : 1];
    muscle = std::clamp<double>(level_of_channel(channel), muscle, 1.0);
  }
  return muscles;
}

/// Equation 1 and a moving average over 50 ms, `frame_rate` times a second. The rest and the strongest contraction are
/// taken from the recording itself.
std::vector<Muscles> muscle_levels(const Recording& recording, double frame_rate);

/// Makes the sound of two muscles, the first more to the left. Levels glide and methods fade, so nothing clicks, and
/// the sum stays within ±0.95. Never allocates.
class Sonifier {
 public:
  explicit Sonifier(double rate);

  void set(Sonification method, const Muscles& muscles);

  /// Adds the next sound to interleaved stereo samples.
  void add_to(std::span<float> stereo);

 private:
  double voice(std::size_t muscle);

  double rate_;
  double glide_;
  Sonification wanted_ = Sonification::none;
  Sonification method_ = Sonification::none;
  double fade_ = 0;
  Muscles targets_{}, halfway_{}, levels_{};
  std::array<double, 2> phases_{};  ///< In turns.
};

}  // namespace hohoemi
