#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <memory>
#include <span>

class RtAudio;

namespace hohoemi {

/// The default loudspeaker, playing what a function renders. Opening and closing may hang with the sound server, so
/// they belong on a SoundWorker.
class AudioStream {
 public:
  /// Fills interleaved stereo samples, on the device's thread.
  using Render = std::function<void(std::span<float>)>;

  /// None if there is no loudspeaker.
  static std::unique_ptr<AudioStream> open(int rate, unsigned buffer_frames, Render render);

  AudioStream(int rate, Render render);
  ~AudioStream();

  /// Whether the device has played samples since the last call.
  bool has_played() { return played_.exchange(false); }

 private:
  void fill(std::span<float> stereo);

  int rate_;
  Render render_;
  std::chrono::steady_clock::time_point filled_until_;
  std::atomic<bool> played_ = true;
  std::unique_ptr<RtAudio> audio_;  ///< Last, so that its callback ends before the rest goes.
};

}  // namespace hohoemi
