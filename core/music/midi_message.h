#pragma once

#include <cstdint>
#include <vector>

#include "core/signal_time.h"

namespace hohoemi {

inline constexpr int midi_channels = 16;
inline constexpr int drum_channel = 9;  ///< General MIDI's channel 10, counted from 0.

/// A MIDI 1.0 channel message.
struct MidiMessage {
  enum class Kind : std::uint8_t {
    note_off = 0x80,
    note_on = 0x90,
    key_pressure = 0xA0,
    control = 0xB0,
    program = 0xC0,
    pressure = 0xD0,
    bend = 0xE0,
  };

  Kind kind = Kind::note_off;
  int channel = 0;
  int first = 0;   ///< The key, the controller or the program.
  int second = 0;  ///< The velocity or the controller's value.

  bool operator==(const MidiMessage&) const = default;

  bool has_second() const { return kind != Kind::program && kind != Kind::pressure; }

  /// As it goes over the wire.
  std::vector<unsigned char> bytes() const {
    std::vector<unsigned char> all{static_cast<unsigned char>(static_cast<int>(kind) | channel),
                                   static_cast<unsigned char>(first), static_cast<unsigned char>(second)};
    if (!has_second()) all.pop_back();
    return all;
  }
};

/// The numbers of the controllers that we use.
namespace midi_control {
inline constexpr int volume = 7;
inline constexpr int pan = 10;
inline constexpr int expression = 11;
inline constexpr int pedal = 64;
inline constexpr int reverb = 91;
inline constexpr int all_notes_off = 123;
}  // namespace midi_control

struct TimedMidi {
  Time time{};
  MidiMessage message;

  bool operator==(const TimedMidi&) const = default;
};

/// What was played, in order of time.
using Performance = std::vector<TimedMidi>;

}  // namespace hohoemi
