#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "input/sources/frame_decoder.h"

namespace hohoemi {

/// OpenBCI Cyton packets, as microvolts at gain 24.
///
///   A0 | counter | 8 × 24 bits, signed, high byte first | 6 auxiliary bytes | Cx
///
/// There is no checksum, so a packet counts only when the next one begins where it should.
class CytonDecoder final : public FrameDecoder {
 public:
  static constexpr int channels = 8;
  static constexpr double rate = 250;

  void feed(std::string_view bytes) override;

 private:
  std::vector<std::uint8_t> pending_;
  std::optional<std::uint8_t> expected_;
};

}  // namespace hohoemi
