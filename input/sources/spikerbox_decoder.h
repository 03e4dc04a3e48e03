#pragma once

#include <optional>
#include <string>
#include <vector>

#include "input/sources/frame_decoder.h"

namespace hohoemi {

/// Backyard Brains SpikerBox frames, as counts about zero. A channel is two bytes of seven bits, and only a frame's
/// first byte has its top bit set. Messages may lie anywhere, even inside a frame, between two marks.
/// The number of channels is settled once some frames in a row have the same length.
class SpikerBoxDecoder final : public FrameDecoder {
 public:
  void feed(std::string_view bytes) override;

  /// Forgets the samples and their number of channels.
  void start_again();

  /// From its answer to "b:;", such as "MUSCLESS"; empty until then.
  const std::string& model() const { return model_; }

  /// None for a model whose rate we do not know.
  std::optional<double> rate() const;

 private:
  void take_data(char byte);
  void take_frame();
  void take_message();

  std::string maybe_mark_;
  std::optional<std::string> message_;
  std::string model_;
  std::string frame_;
  std::vector<double> sample_;
  std::size_t agreeing_ = 0;
  double centre_ = 0;
  std::size_t lost_ = 0;
};

}  // namespace hohoemi
