#include "app/music/synthesizer.h"

#include <fluidsynth.h>

#include <cmath>

#include "app/assistant/folders.h"
#include "app/music/reverb.h"
#include "core/error.h"
#include "core/music/music_settings.h"

namespace hohoemi {

std::filesystem::path find_soundfont(const Settings& settings) {
  if (const std::string_view chosen = settings.text(music_soundfont); !chosen.empty()) return chosen;
  for (const std::filesystem::path& file :
       {share_folder() / "default.sf2", std::filesystem::path("/usr/share/sounds/sf2/default-GM.sf2"),
        std::filesystem::path("/usr/share/sounds/sf2/TimGM6mb.sf2")}) {
    std::error_code failure;
    if (std::filesystem::is_regular_file(file, failure)) return file;
  }
  throw Error(tr("There are no instrument sounds. Install the package timgm6mb-soundfont, or set music.soundfont."));
}

struct Synthesizer::Fluid {
  std::unique_ptr<fluid_settings_t, decltype(&delete_fluid_settings)> settings{new_fluid_settings(),
                                                                               delete_fluid_settings};
  std::unique_ptr<fluid_synth_t, decltype(&delete_fluid_synth)> synth{nullptr, delete_fluid_synth};
  Reverb reverb;
};

Synthesizer::Synthesizer(const std::filesystem::path& soundfont) {
  for (int level = 0; level < LAST_LOG_LEVEL; ++level) fluid_set_log_function(level, nullptr, nullptr);
  fluid_ = std::make_unique<Fluid>();
  fluid_settings_t* const settings = fluid_->settings.get();
  fluid_settings_setnum(settings, "synth.sample-rate", music_rate);
  fluid_settings_setnum(settings, "synth.gain", 0.9);
  fluid_settings_setint(settings, "synth.threadsafe-api", 0);
  fluid_settings_setint(settings, "synth.polyphony", 128);
  // FluidSynth 2.3 runs its effects in an OpenMP region, which allocates for every buffer.
  fluid_settings_setint(settings, "synth.chorus.active", 0);
  fluid_settings_setint(settings, "synth.reverb.active", 0);
  fluid_->synth.reset(new_fluid_synth(settings));
  const std::string file = soundfont.string();
  if (!fluid_->synth || fluid_is_soundfont(file.c_str()) == 0 ||
      fluid_synth_sfload(fluid_->synth.get(), file.c_str(), 1) == FLUID_FAILED) {
    throw Error(tr("{} cannot be read as a SoundFont. Correct or empty the setting music.soundfont.", file));
  }
}

Synthesizer::~Synthesizer() = default;

void Synthesizer::send(const MidiMessage& message) {
  using Kind = MidiMessage::Kind;
  fluid_synth_t* const synth = fluid_->synth.get();
  const auto [kind, channel, first, second] = message;
  if (kind == Kind::note_on) fluid_synth_noteon(synth, channel, first, second);
  if (kind == Kind::note_off) fluid_synth_noteoff(synth, channel, first);
  if (kind == Kind::control) fluid_synth_cc(synth, channel, first, second);
  if (kind == Kind::program) fluid_synth_program_change(synth, channel, first);
  if (kind == Kind::bend) fluid_synth_pitch_bend(synth, channel, second << 7 | first);
}

void Synthesizer::render(std::span<float> stereo) {
  constexpr float knee = 0.6F;
  constexpr float headroom = 0.38F;
  fluid_synth_write_float(fluid_->synth.get(), static_cast<int>(stereo.size() / 2), stereo.data(), 0, 2, stereo.data(),
                          1, 2);
  fluid_->reverb.add_to(stereo);
  for (float& sample : stereo) {
    const float over = std::abs(sample) - knee;
    if (over > 0) sample = std::copysign(knee + headroom * std::tanh(over / headroom), sample);
  }
}

}  // namespace hohoemi
