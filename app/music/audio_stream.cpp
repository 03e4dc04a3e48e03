#include "app/music/audio_stream.h"

#include <RtAudio.h>

#include <algorithm>
#include <thread>

namespace hohoemi {

AudioStream::AudioStream(int rate, Render render) : rate_(rate), render_(std::move(render)) {}

AudioStream::~AudioStream() = default;

void AudioStream::fill(std::span<float> stereo) {
  using namespace std::chrono_literals;
  render_(stereo);
  // RtAudio does not report a server that has died, but then takes samples far faster than they could be played.
  const auto now = std::chrono::steady_clock::now();
  filled_until_ = std::max(filled_until_, now) + 500'000us * std::ssize(stereo) / rate_;
  if (filled_until_ < now + 5s) {
    played_ = true;
  } else {
    std::this_thread::sleep_for(2ms);
  }
}

std::unique_ptr<AudioStream> AudioStream::open(int rate, unsigned buffer_frames, Render render) {
  const RtAudioCallback callback = [](void* output, void* /*input*/, unsigned frames, double /*time*/,
                                      RtAudioStreamStatus /*status*/, void* data) {
    static_cast<AudioStream*>(data)->fill({static_cast<float*>(output), 2 * std::size_t{frames}});
    return 0;
  };
  // Sound servers first: they share the device with the alarm and with speech.
  std::vector<RtAudio::Api> apis;
  RtAudio::getCompiledApi(apis);
  std::erase(apis, RtAudio::UNIX_JACK);
  std::stable_partition(apis.begin(), apis.end(), [](RtAudio::Api api) { return api == RtAudio::LINUX_PULSE; });
  auto stream = std::make_unique<AudioStream>(rate, std::move(render));
  for (const RtAudio::Api api : apis) {
    try {
      RtAudio& audio = *(stream->audio_ = std::make_unique<RtAudio>(api));
      audio.showWarnings(false);
      if (audio.getDeviceCount() == 0) continue;
      RtAudio::StreamParameters output;
      output.deviceId = audio.getDefaultOutputDevice();
      output.nChannels = 2;
      RtAudio::StreamOptions options;
      options.flags = RTAUDIO_ALSA_USE_DEFAULT;
      options.numberOfBuffers = 4;  // Left open, PulseAudio would keep two seconds.
      options.streamName = "Hohoemi music";
      unsigned frames = buffer_frames;
      audio.openStream(&output, nullptr, RTAUDIO_FLOAT32, rate, &frames, callback, stream.get(), &options);
      audio.startStream();
      return stream;
    } catch (const RtAudioError&) {
      continue;  // The caller tells of it once nothing is left to try.
    }
  }
  return nullptr;
}

}  // namespace hohoemi
