#pragma once

#include <filesystem>
#include <memory>
#include <span>

#include "core/music/midi_message.h"
#include "core/settings.h"

namespace hohoemi {

/// Of all the sound that music makes, which is interleaved stereo.
inline constexpr int music_rate = 48000;

/// The setting `music.soundfont`, or else the system's. Throws an Error that says what to install if there is none.
std::filesystem::path find_soundfont(const Settings& settings);

/// FluidSynth, for one thread at a time. Once it is made, it takes no lock and allocates nothing.
class Synthesizer {
 public:
  /// Throws Error if the file is no SoundFont.
  explicit Synthesizer(const std::filesystem::path& soundfont);
  ~Synthesizer();

  void send(const MidiMessage& message);

  /// Writes the next samples. Peaks are rounded off, and never reach ±1.
  void render(std::span<float> stereo);

 private:
  struct Fluid;
  std::unique_ptr<Fluid> fluid_;
};

}  // namespace hohoemi
