#include "app/sound/tones.h"

#include <RtAudio.h>

#include <algorithm>
#include <atomic>
#include <thread>
#include <vector>

#include "app/sound/raised_volume.h"
#include "app/sound/sound_system.h"
#include "app/sound/tone_mixer.h"
#include "core/error.h"
#include "core/translate.h"
#include "input/sources/audio_source.h"

namespace hohoemi {

using namespace std::chrono_literals;

/// What the caller, both workers and the audio callback share.
struct Tones::Sound {
  using Clock = std::chrono::steady_clock;
  using Moment = std::atomic<Clock::time_point>;

  static bool within(const Moment& moment, Clock::duration span) { return Clock::now() < moment.load() + span; }

  bool wanted() const { return mixer.ringing() || within(ticked, 10s); }
  bool playing() const { return within(played, 1s); }

  ToneMixer mixer;
  Moment ticked = Clock::time_point::min();
  Moment called = Clock::time_point::min();
  Moment played = Clock::time_point::min();  ///< When the device last asked for samples.
  std::atomic<bool> no_device = false;
  std::atomic<int> least_volume = 0;
};

class Tones::Device {
 public:
  explicit Device(std::shared_ptr<Sound> sound) : sound_(std::move(sound)) {}

  /// Opens, reopens or closes the stream, and returns whether it still needs watching.
  bool tend() {
    if (!sound_->mixer.ringing()) volume_.reset();
    if (!sound_->wanted()) {
      audio_.reset();
      return false;
    }
    if (!(audio_ && sound_->playing()) && !Sound::within(tried_, 3s)) reopen();
    if (audio_ && sound_->mixer.ringing() && !volume_) volume_.emplace(sound_->least_volume);
    return true;
  }

 private:
  static constexpr int rate = 48000;

  void reopen() {
    audio_.reset();
    volume_.reset();
    // Sound servers first: they share the device with other programs, and follow the choice of headphones.
    std::vector<RtAudio::Api> apis;
    RtAudio::getCompiledApi(apis);
    std::erase(apis, RtAudio::UNIX_JACK);
    std::stable_partition(apis.begin(), apis.end(), [](RtAudio::Api api) { return api == RtAudio::LINUX_PULSE; });
    sound_->no_device = std::ranges::none_of(apis, [&](RtAudio::Api api) { return open(api); });
    tried_ = Sound::Clock::now();
    if (sound_->no_device) {
      throw Error(tr("No loudspeaker was found, so a call for help may not be heard. Check the sound settings."));
    }
  }

  static int fill(void* output, void* /*input*/, unsigned frames, double /*time*/, RtAudioStreamStatus /*status*/,
                  void* data) {
    Device& device = *static_cast<Device*>(data);
    auto* samples = static_cast<float*>(output);
    device.sound_->mixer.render({samples, frames}, rate);
    if (device.channels_ == 2) std::copy_n(samples, frames, samples + frames);
    // When its server has died, RtAudio goes on asking for samples as fast as it can, and throws them away.
    const auto now = Sound::Clock::now();
    device.filled_until_ = std::max(device.filled_until_, now) + std::chrono::microseconds(1s) * frames / rate;
    if (device.filled_until_ < now + 5s) {
      device.sound_->played = now;
    } else {
      std::this_thread::sleep_for(5ms);
    }
    return 0;
  }

  bool open(RtAudio::Api api) {
    const std::lock_guard lock(sound_devices_mutex);
    for (const unsigned channels : {2U, 1U}) {
      try {
        auto audio = std::make_unique<RtAudio>(api);
        audio->showWarnings(false);
        if (audio->getDeviceCount() == 0) return false;
        channels_ = channels;
        filled_until_ = {};
        RtAudio::StreamParameters output;
        output.deviceId = audio->getDefaultOutputDevice();
        output.nChannels = channels;
        RtAudio::StreamOptions options;
        options.flags = RTAUDIO_NONINTERLEAVED | RTAUDIO_ALSA_USE_DEFAULT;
        options.streamName = "Hohoemi";
        unsigned frames = 1024;
        audio->openStream(&output, nullptr, RTAUDIO_FLOAT32, rate, &frames, fill, this, &options);
        audio->startStream();
        audio_ = std::move(audio);
        return true;
      } catch (const RtAudioError&) {
        continue;  // The caller tells of it once nothing is left to try.
      }
    }
    return false;
  }

  std::shared_ptr<Sound> sound_;
  Sound::Moment tried_ = Sound::Clock::time_point::min();
  Sound::Clock::time_point filled_until_;  ///< When the samples given so far will have been played.
  unsigned channels_ = 2;
  std::optional<RaisedVolume> volume_;
  std::unique_ptr<RtAudio> audio_;  ///< Last, so that its callback ends before the rest goes.
};

Tones::Tones()
    : sound_(std::make_shared<Sound>()),
      device_worker_(N_("The sound system does not answer, so a call for help may not be heard. Restart the computer."),
                     [device = std::make_shared<Device>(sound_)] { return device->tend(); }),
      bell_worker_("", [sound = sound_] {
        if (!sound->mixer.ringing()) return false;
        if (!sound->playing() && (sound->no_device || !Sound::within(sound->called, 1s))) ring_bell(true);
        return true;
      }) {}

void Tones::tick() {
  sound_->mixer.tick();
  sound_->ticked = Sound::Clock::now();
  device_worker_.post_latest({});
  if (sound_->no_device) bell_worker_.post_latest([] { ring_bell(false); });
}

void Tones::alarm(bool ringing, int least_volume) {
  sound_->least_volume = least_volume;
  sound_->called = Sound::Clock::now();
  sound_->mixer.alarm(ringing);
  device_worker_.post_latest({});
  bell_worker_.post_latest({});
}

}  // namespace hohoemi
