#include "app/music/live_mixer.h"

#include <algorithm>

namespace hohoemi {

LiveMixer::LiveMixer(const std::optional<std::filesystem::path>& soundfont) {
  if (soundfont) synthesizer_.emplace(*soundfont);
}

void LiveMixer::send(const MidiMessage& message) {
  const std::size_t written = written_;
  if (written - read_ == queue_.size()) {
    overflowed_ = true;
    return;
  }
  queue_[written % queue_.size()] = message;
  written_ = written + 1;
}

void LiveMixer::sonify(Sonification method, const Muscles& muscles) {
  muscles_[0] = muscles[0];
  muscles_[1] = muscles[1];
  method_ = method;
}

void LiveMixer::render(std::span<float> stereo) {
  const bool overflowed = overflowed_.exchange(false);
  const std::size_t written = written_;
  if (synthesizer_) {
    for (std::size_t next = read_; next != written; ++next) {
      const MidiMessage& message = queue_[next % queue_.size()];
      if (!overflowed || message.kind != MidiMessage::Kind::note_on) synthesizer_->send(message);
    }
    for (int channel = 0; overflowed && channel < midi_channels; ++channel) {
      synthesizer_->send({MidiMessage::Kind::control, channel, midi_control::all_notes_off});
    }
    synthesizer_->render(stereo);
  } else {
    std::ranges::fill(stereo, 0.0F);
  }
  read_ = written;
  sonifier_.set(method_, {muscles_[0], muscles_[1]});
  sonifier_.add_to(stereo);
  for (float& sample : stereo) sample = std::clamp(sample, -1.0F, 1.0F);  // A last note may fade under the muscles.
}

}  // namespace hohoemi
