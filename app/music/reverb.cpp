#include "app/music/reverb.h"

namespace hohoemi {

void Reverb::Delay::push(float value) {
  past[at] = value;
  if (++at == past.size()) at = 0;
}

void Reverb::add_to(std::span<float> stereo) {
  constexpr float feedback = 0.8F / 2;  // The Hadamard matrix below doubles the length of what it mixes.
  constexpr float wet = 0.13F;
  for (std::size_t i = 0; i + 1 < stereo.size(); i += 2) {
    // The tiny constant keeps silence out of denormal numbers, which are slow.
    float input = (stereo[i] + stereo[i + 1]) / 2 + 1e-20F;
    for (Delay& diffuser : diffusers_) {
      const float inner = input + 0.6F * diffuser.oldest();
      input = diffuser.oldest() - 0.6F * inner;
      diffuser.push(inner);
    }
    for (std::size_t line = 0; line < lines_.size(); ++line)
      dulled_[line] += 0.5F * (lines_[line].oldest() - dulled_[line]);
    const auto [a, b, c, d] = dulled_;
    const std::array mixed{a + b + c + d, a - b + c - d, a + b - c - d, a - b - c + d};
    for (std::size_t line = 0; line < lines_.size(); ++line) lines_[line].push(input + feedback * mixed[line]);
    stereo[i] += wet * (a + c);
    stereo[i + 1] += wet * (b + d);
  }
}

}  // namespace hohoemi
