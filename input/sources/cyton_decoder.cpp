#include "input/sources/cyton_decoder.h"

#include <array>

namespace hohoemi {

void CytonDecoder::feed(std::string_view bytes) {
  constexpr std::size_t length = 33;
  constexpr double microvolts_per_count = 4.5e6 / 24 / ((1 << 23) - 1);
  pending_.insert(pending_.end(), bytes.begin(), bytes.end());
  std::size_t at = 0;
  while (at + length + 2 <= pending_.size()) {
    const std::uint8_t* packet = &pending_[at];
    const std::uint8_t counter = packet[1];
    const auto following = static_cast<std::uint8_t>(counter + 1);
    const bool framed = packet[0] == 0xA0 && (packet[length - 1] & 0xF0) == 0xC0 && packet[length] == 0xA0;
    if (!framed || (packet[length + 1] != following && counter != expected_)) {
      ++at;
      continue;
    }
    std::array<double, channels> sample{};
    for (int channel = 0; channel < channels; ++channel) {
      const std::uint8_t* word = packet + 2 + 3 * channel;
      const int count = word[0] << 16 | word[1] << 8 | word[2];
      sample.at(channel) = (count < 1 << 23 ? count : count - (1 << 24)) * microvolts_per_count;
    }
    put(sample, static_cast<std::uint8_t>(counter - expected_.value_or(counter)));
    expected_ = following;
    at += length;
  }
  pending_.erase(pending_.begin(), pending_.begin() + at);
}

}  // namespace hohoemi
