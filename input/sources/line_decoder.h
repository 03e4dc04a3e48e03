#pragma once

#include <optional>
#include <string>
#include <vector>

#include "input/sources/frame_decoder.h"

namespace hohoemi {

/// A text line for each sample, as the Arduino serial plotter takes them: "512,498" or "left:512 right:498".
/// The first line may be partial and is dropped. The number of channels is settled once a few lines in a row agree.
class LineDecoder final : public FrameDecoder {
 public:
  void feed(std::string_view bytes) override;

  /// From a line such as "# rate 500".
  std::optional<double> stated_rate() const { return stated_rate_; }

 private:
  void take_line();
  bool parse_line();

  std::string line_;
  bool in_step_ = false;  ///< Whether the start of this line was seen.
  std::vector<double> values_;
  std::vector<std::vector<double>> agreeing_;
  std::size_t lost_ = 0;
  std::optional<double> stated_rate_;
};

}  // namespace hohoemi
