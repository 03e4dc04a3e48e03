#include "input/sources/bitalino_decoder.h"

#include <algorithm>
#include <array>

namespace hohoemi {

BitalinoDecoder::BitalinoDecoder(std::size_t channels)
    : sample_(channels), length_(std::array<std::size_t, most_channels>{3, 4, 6, 7, 8, 8}.at(channels - 1)) {}

bool BitalinoDecoder::passes_crc(std::size_t at) const {
  constexpr unsigned polynomial = 0b10011;
  const unsigned stated = pending_[at + length_ - 1] & 0x0FU;
  unsigned remainder = 0;
  for (std::size_t index = 0; index < length_; ++index) {
    const unsigned byte = pending_[at + index] ^ (index + 1 == length_ ? stated : 0);
    for (int bit = 7; bit >= 0; --bit) {
      remainder = remainder << 1 | (byte >> bit & 1);
      if (remainder > 0x0F) remainder ^= polynomial;
    }
  }
  return remainder == stated;
}

bool BitalinoDecoder::starts_run(std::size_t at, std::size_t frames) const {
  for (std::size_t frame = 0; frame < frames; ++frame) {
    const std::size_t start = at + frame * length_;
    if (!passes_crc(start) || sequence(start) != static_cast<int>((sequence(at) + frame) % 16)) return false;
  }
  return true;
}

void BitalinoDecoder::take_frame(std::size_t at) {
  std::uint64_t bits = 0;
  for (std::size_t index = 0; index < length_; ++index) {
    bits |= std::uint64_t{pending_[at + length_ - 1 - index]} << (56 - 8 * index);
  }
  bits <<= 12;
  for (std::size_t channel = 0; channel < sample_.size(); ++channel) {
    const int width = channel < 4 ? 10 : 6;
    sample_[channel] = static_cast<double>(bits >> (64 - width));
    bits <<= width;
  }
  // The sequence tells the loss only up to 15; the bytes that were passed over tell of whole rounds.
  std::size_t lost = (sequence(at) - expected_.value_or(sequence(at)) + 16) % 16;
  while (lost < std::min<std::size_t>(skipped_ / length_, 1000)) lost += 16;
  put(sample_, lost);
  expected_ = (sequence(at) + 1) % 16;
  skipped_ = 0;
}

void BitalinoDecoder::feed(std::string_view bytes) {
  pending_.insert(pending_.end(), bytes.begin(), bytes.end());
  std::size_t at = 0;
  while (true) {
    const std::size_t frames = in_step_ ? 2 : 4;
    if (at + frames * length_ > pending_.size()) break;
    if (!starts_run(at, frames)) {
      in_step_ = false;
      ++at;
      ++skipped_;
      continue;
    }
    // The first frame of a run may be the join of two damaged ones that passes by chance.
    if (in_step_ || !expected_) take_frame(at);
    in_step_ = true;
    at += length_;
  }
  pending_.erase(pending_.begin(), pending_.begin() + at);
}

}  // namespace hohoemi
