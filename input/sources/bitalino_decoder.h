#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "input/sources/frame_decoder.h"

namespace hohoemi {

/// BITalino frames, as counts. Read from its last byte backwards, a frame holds 4 bits of sequence, 4 of CRC, 4 digital
/// inputs, and then 10 bits for each of the first four channels and 6 for the others.
///
/// Nothing marks a frame's start, and a wrong place passes the CRC one time in 16. So a frame counts only when those
/// after it pass too and carry the next numbers: one of them while in step, three to get in step.
class BitalinoDecoder final : public FrameDecoder {
 public:
  static constexpr int most_channels = 6;
  static constexpr double rate = 1000;

  explicit BitalinoDecoder(std::size_t channels);

  void feed(std::string_view bytes) override;

 private:
  int sequence(std::size_t at) const { return pending_[at + length_ - 1] >> 4; }
  bool passes_crc(std::size_t at) const;
  bool starts_run(std::size_t at, std::size_t frames) const;
  void take_frame(std::size_t at);

  std::vector<double> sample_;
  std::size_t length_;
  std::vector<std::uint8_t> pending_;
  bool in_step_ = false;
  std::size_t skipped_ = 0;
  std::optional<int> expected_;
};

}  // namespace hohoemi
