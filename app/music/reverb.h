#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

namespace hohoemi {

/// A small hall at 48 kHz: four delay lines that feed one another, behind two all-pass filters that thicken the echoes.
/// It dies away by 60 dB in 1.3 s. Once it is made, it allocates nothing.
class Reverb {
 public:
  /// Adds the echo to interleaved stereo samples.
  void add_to(std::span<float> stereo);

 private:
  struct Delay {
    explicit Delay(std::size_t samples) : past(samples) {}

    float oldest() const { return past[at]; }
    void push(float value);

    std::vector<float> past;
    std::size_t at = 0;
  };

  std::array<Delay, 2> diffusers_{Delay(241), Delay(607)};
  std::array<Delay, 4> lines_{Delay(1427), Delay(1783), Delay(2099), Delay(2579)};
  std::array<float, 4> dulled_{};
};

}  // namespace hohoemi
