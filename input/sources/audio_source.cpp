#include "input/sources/audio_source.h"

#include <RtAudio.h>

#include <algorithm>
#include <condition_variable>
#include <future>
#include <mutex>
#include <thread>
#include <utility>

#include "input/sources/channel_choice.h"
#include "input/sources/decimator.h"
#include "input/sources/ports.h"
#include "input/sources/silence_watch.h"
#include "input/sources/text_decoding.h"

namespace hohoemi {
namespace {

struct SoundInput {
  RtAudio::Api api;
  unsigned index;
  RtAudio::DeviceInfo info;
};

/// Those of the first sound system that has any. A sound server comes first, since it holds the cards while it runs.
std::vector<SoundInput> sound_inputs() {
  silence_sound_library();
  std::vector<RtAudio::Api> compiled;
  RtAudio::getCompiledApi(compiled);
  std::vector<SoundInput> inputs;
  for (const RtAudio::Api api : {RtAudio::LINUX_PULSE, RtAudio::LINUX_ALSA, RtAudio::WINDOWS_WASAPI}) {
    if (!inputs.empty() || std::ranges::count(compiled, api) == 0) continue;
    try {
      RtAudio audio(api);
      audio.showWarnings(false);
      for (unsigned index = 0, count = audio.getDeviceCount(); index < count; ++index) {
        const RtAudio::DeviceInfo info = audio.getDeviceInfo(index);
        const bool is_own_output = info.name.starts_with("Monitor of ");
        if (info.probed && info.inputChannels > 0 && !is_own_output) inputs.push_back({api, index, info});
      }
    } catch (const RtAudioError&) {
      // This sound system is not running; the next may be.
    }
  }
  return inputs;
}

SoundInput find_sound_input(std::string_view device) {
  std::vector<SoundInput> inputs = sound_inputs();
  if (inputs.empty()) throw Error(tr("There is no sound input. Plug the sensor or its USB sound adapter in."));
  const auto best = std::ranges::find_if(inputs, [&](const SoundInput& input) {
    return device.empty() ? input.info.isDefaultInput : input.info.name == device;
  });
  if (best != inputs.end()) return *best;
  std::erase_if(inputs, [&](const SoundInput& input) {
    return folded(input.info.name).find(folded(device)) == std::string::npos;
  });
  if (inputs.size() == 1 || device.empty()) return inputs[0];
  throw Error(tr("{} sound inputs are called \"{}\". `hohoemi ports` lists their names.", inputs.size(), device));
}

/// RtAudio reports a failed read to a callback that is told no stream, on the thread of that stream.
thread_local bool sound_read_failed = false;

/// What the sound thread and the reader share.
struct Capture {
  explicit Capture(RtAudio::Api api) : audio(api) {}

  static void on_error(RtAudioError::Type /*type*/, const std::string& /*text*/) { sound_read_failed = true; }

  static int on_sound(void* /*output*/, void* input, unsigned frames, double /*time*/, RtAudioStreamStatus /*status*/,
                      void* context) {
    Capture& capture = *static_cast<Capture*>(context);
    if (std::exchange(sound_read_failed, false)) {
      // The buffer is stale. A lost device fails at once every time, which must not spin; the reader sees silence.
      std::this_thread::sleep_for(10ms);
      return 0;
    }
    const auto* const values = static_cast<const std::int16_t*>(input);
    const std::lock_guard lock(capture.mutex);
    if (capture.values.size() > capture.most_values) capture.values.clear();
    capture.values.insert(capture.values.end(), values, values + std::size_t{frames} * capture.channels);
    capture.arrived.notify_one();
    return 0;
  }

  int channels = 0;
  std::size_t most_values = 0;
  std::mutex mutex;
  std::condition_variable arrived;
  std::vector<double> values;
  RtAudio audio;  ///< Last, so that its thread ends first.
};

class AudioSource final : public Source {
 public:
  AudioSource(const SoundInput& input, const SourceOptions& options)
      : name_(input.info.name),
        channels_(chosen_channels(name_,
                                  static_cast<int>(options.channels.empty() ? std::min(input.info.inputChannels, 2U)
                                                                            : input.info.inputChannels),
                                  options)),
        card_rate_(std::ranges::count(input.info.sampleRates, 48'000U) > 0 ? 48'000 : input.info.preferredSampleRate),
        decimator_(static_cast<int>(channels_.size()), Decimator::factor_for(card_rate_)),
        capture_(std::make_unique<Capture>(input.api)) {
    // A sound server would mix a stereo input down if it were asked for one channel.
    const unsigned opened = std::max<unsigned>(std::ranges::max(channels_) + 1, std::min(input.info.inputChannels, 2U));
    raw_.channels = capture_->channels = static_cast<int>(opened);
    capture_->most_values = std::size_t{10} * card_rate_ * opened;
    RtAudio::StreamParameters parameters{input.index, opened, 0};
    RtAudio::StreamOptions stream{.streamName = "Hohoemi"};
    unsigned frames = card_rate_ / 100;
    capture_->audio.showWarnings(false);
    capture_->audio.openStream(nullptr, &parameters, RTAUDIO_SINT16, card_rate_, &frames, Capture::on_sound,
                               capture_.get(), &stream, Capture::on_error);
    capture_->audio.startStream();
    if (!capture_->audio.isStreamRunning()) throw RtAudioError("the stream did not start");
  }
  AudioSource(const AudioSource&) = delete;
  AudioSource& operator=(const AudioSource&) = delete;

  /// Closing waits for the sound thread, which a stalled device holds for ever. The caller must get away.
  ~AudioSource() override {
    std::promise<void> closed;
    const std::future<void> done = closed.get_future();
    std::thread([capture = std::move(capture_), closed = std::move(closed)]() mutable {
      capture.reset();
      closed.set_value();
    }).detach();
    done.wait_for(1s);
  }

  std::optional<SignalFormat> format() const override {
    return SignalFormat{static_cast<int>(channels_.size()), rate()};
  }
  bool live() const override { return true; }

  bool read(SourceChunk& chunk) override {
    raw_.values.clear();
    {
      std::unique_lock lock(capture_->mutex);
      capture_->arrived.wait_for(lock, live_patience, [&] { return !capture_->values.empty(); });
      raw_.values.swap(capture_->values);
    }
    watch_.check(raw_.size() > 0, name_);
    copy_channels(raw_, channels_, picked_);
    chunk.samples.channels = picked_.channels;
    chunk.samples.values.clear();
    chunk.events.clear();
    for (std::size_t sample = 0; sample < picked_.size(); ++sample)
      decimator_.push(picked_[sample], chunk.samples.values);
    delivered_ += chunk.samples.size();
    chunk.end = from_seconds(static_cast<double>(delivered_) / rate());
    return true;
  }

 private:
  double rate() const { return static_cast<double>(card_rate_) / Decimator::factor_for(card_rate_); }

  std::string name_;
  std::vector<int> channels_;
  unsigned card_rate_;
  Decimator decimator_;
  std::unique_ptr<Capture> capture_;
  SampleBlock raw_;
  SampleBlock picked_;
  SilenceWatch watch_;
  std::size_t delivered_ = 0;
};

}  // namespace

std::vector<SensorPort> audio_ports() {
  const std::lock_guard lock(sound_devices_mutex);
  std::vector<SensorPort> ports;
  for (const SoundInput& input : sound_inputs())
    ports.push_back({"audio:" + input.info.name, tr("Sound input: {}", input.info.name)});
  return ports;
}

std::unique_ptr<Source> open_audio_source(std::string_view device, const SourceOptions& options) {
  const std::lock_guard lock(sound_devices_mutex);
  const SoundInput input = find_sound_input(device);
  try {
    return std::make_unique<AudioSource>(input, options);
  } catch (const RtAudioError& failure) {
    throw Error(tr("Cannot record from {} ({}). Is another program using it?", input.info.name, failure.what()));
  }
}

}  // namespace hohoemi
