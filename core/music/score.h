#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/music/midi_message.h"

namespace hohoemi {

/// A place or a length in a score.
using Ticks = std::int64_t;
inline constexpr Ticks quarter_note = 960;

inline constexpr std::size_t max_score_notes = 200'000;
inline constexpr Ticks max_score_length = 20'000 * quarter_note;

enum class Part { melody, chord, bass, rhythm };
inline constexpr std::array all_parts{Part::melody, Part::chord, Part::bass, Part::rhythm};

/// As on the command line and in tunes.
std::string_view part_key(Part part);
std::optional<Part> part_named(std::string_view key);

/// Translated.
std::string part_label(Part part);

/// One line of a score: a track's channel, or the top or bottom line taken out of one.
struct Voice {
  std::string name;
  int channel = 0;
  int program = 0;  ///< General MIDI, counted from 0.
  Part part = Part::chord;
};

struct Note {
  Ticks start = 0;
  Ticks length = 0;
  int key = 60;
  int velocity = 80;
  int voice = 0;
  Ticks pedalled = 0;  ///< How much longer the sustain pedal keeps it.

  Ticks end() const { return start + length; }
};

/// A change of volume, instrument or bend on one of the file's channels.
struct ChannelChange {
  Ticks at = 0;
  MidiMessage message;
};

/// A time signature. A bar begins where it does, so a pickup is a short first bar.
struct Metre {
  Ticks start = 0;
  int count = 4;
  int unit = 4;

  /// 6/8, 9/8 and 12/8 are beaten in dotted notes.
  bool compound() const { return unit >= 8 && count > 3 && count % 3 == 0; }
  Ticks bar() const { return 4 * quarter_note * count / unit; }
  Ticks beat() const { return 4 * quarter_note * (compound() ? 3 : 1) / unit; }
};

/// Notes, changes and metres are each in order of time. There is at least one note, and a metre at 0.
struct Score {
  std::string title;
  std::string japanese_title;  ///< May be empty.
  double tempo = 120;          ///< Quarter notes a minute, until the player sets their own.
  std::vector<Voice> voices;
  std::vector<Note> notes;
  std::vector<ChannelChange> changes;
  std::vector<Metre> metres{Metre{}};

  bool has(Part part) const;
  Part part_of(const Note& note) const { return voices[note.voice].part; }
};

/// How much one motion plays. Half of a dotted beat is a third of it.
enum class StepSize { beat, half, bar };

struct Step {
  Ticks start = 0;
  Ticks end = 0;
  Ticks beat = quarter_note;  ///< Of the metre here.
  bool opens_bar = false;
};

/// A note that a human played this much before a beat belongs to that beat.
inline constexpr Ticks beat_slack = quarter_note / 20;

/// From the first note to the step in which the last note begins.
std::vector<Step> steps_of(const Score& score, StepSize size);

}  // namespace hohoemi
