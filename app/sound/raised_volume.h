#pragma once

#include <memory>

namespace hohoemi {

/// While this lives, the default loudspeaker is not muted and is at least `percent` loud; then it is put back, unless
/// somebody has changed it meanwhile. Does nothing without PulseAudio or PipeWire. May block for a few seconds.
class RaisedVolume {
 public:
  explicit RaisedVolume(int percent);
  RaisedVolume(const RaisedVolume&) = delete;
  RaisedVolume& operator=(const RaisedVolume&) = delete;
  ~RaisedVolume();

 private:
  struct Change;

  std::unique_ptr<Change> change_;
};

}  // namespace hohoemi
