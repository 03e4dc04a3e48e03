#include "core/music/parts.h"

#include <algorithm>

#include "core/error.h"
#include "core/strings.h"
#include "core/translate.h"

namespace hohoemi {
namespace {

struct Texture {
  double height = 0;    ///< The mean key.
  double loudness = 0;  ///< The mean velocity.
  double chords = 0;    ///< The share of notes that begin together with the one before.
  double presence = 0;  ///< The share of the piece in which it sounds.
};

std::vector<Texture> textures_of(const Score& score) {
  struct Tally {
    double notes = 0;
    Ticks last_start = -quarter_note;
    Ticks last_end = 0;
  };
  std::vector<Texture> textures(score.voices.size());
  std::vector<Tally> tallies(score.voices.size());
  Ticks end = 1;
  for (const Note& note : score.notes) {
    Texture& texture = textures[note.voice];
    Tally& tally = tallies[note.voice];
    texture.height += note.key;
    texture.loudness += note.velocity;
    texture.chords += note.start - tally.last_start <= beat_slack ? 1 : 0;
    texture.presence += std::max<Ticks>(0, note.end() - std::max(note.start, tally.last_end));
    tally = {tally.notes + 1, note.start, std::max(tally.last_end, note.end())};
    end = std::max(end, note.end());
  }
  for (std::size_t voice = 0; voice < textures.size(); ++voice) {
    const double notes = std::max(1.0, tallies[voice].notes);
    Texture& texture = textures[voice];
    texture = {texture.height / notes, texture.loudness / notes, texture.chords / notes, texture.presence / end};
  }
  return textures;
}

bool is_named(const Voice& voice, std::initializer_list<std::string_view> words) {
  const std::string name = ascii_lower(voice.name);
  return std::ranges::any_of(words, [&](std::string_view word) { return name.find(word) != std::string::npos; });
}

/// In semitones of height, which the other signs are weighed against.
double likeness_to_melody(const Voice& voice, const Texture& texture) {
  const bool named = is_named(voice, {"melod", "vocal", "sopran", "right", "メロディ", "旋律", "ボーカル", "ソプラノ"});
  return std::min(texture.height, 76.0) + 0.15 * texture.loudness - 20 * texture.chords + 20 * texture.presence +
         (named ? 15 : 0);
}

bool is_bass(const Voice& voice, const Texture& texture) {
  const bool bass_instrument = (voice.program >= 32 && voice.program < 40) || voice.program == 43;
  const bool named = is_named(voice, {"bass", "ベース", "バス"}) && !is_named(voice, {"chord", "bassoon"});
  return bass_instrument || (named && texture.height < 60 && texture.chords < 0.3);
}

/// Moves the highest (`sign` 1) or lowest (-1) line of a voice's chords into a new voice of that part.
void take_outer_line(Score& score, int from, int sign, Part part) {
  std::vector<Note*> line;
  std::size_t notes = 0;
  for (Note& note : score.notes) {
    if (note.voice != from) continue;
    ++notes;
    const bool further_out = line.empty() || sign * note.key > sign * line.back()->key;
    if (!line.empty() && note.start - line.back()->start <= beat_slack) {
      if (further_out) line.back() = &note;
    } else if (further_out || line.back()->end() <= note.start + note.length / 2) {
      line.push_back(&note);
    }
  }
  if (line.size() == notes) {
    score.voices[from].part = part;
    return;
  }
  for (Note* note : line) note->voice = static_cast<int>(score.voices.size());
  Voice outer = score.voices[from];
  outer.part = part;
  outer.name += sign > 0 ? " ↑" : " ↓";
  score.voices.push_back(std::move(outer));
}

/// Among the voices that are still chords, the one with the greatest `merit`.
std::optional<int> best_voice(const Score& score, auto merit) {
  std::optional<int> best;
  for (int voice = 0; voice < std::ssize(score.voices); ++voice) {
    if (score.voices[voice].part == Part::chord && (!best || merit(voice) > merit(*best))) best = voice;
  }
  return best;
}

void give_line(Score& score, int voice, const Texture& texture, Part part) {
  if (texture.chords < 0.1) {
    score.voices[voice].part = part;
  } else {
    take_outer_line(score, voice, part == Part::melody ? 1 : -1, part);
  }
}

}  // namespace

void find_parts(Score& score) {
  for (Voice& voice : score.voices) voice.part = voice.channel == drum_channel ? Part::rhythm : Part::chord;
  std::vector<Texture> textures = textures_of(score);
  const auto melody =
      best_voice(score, [&](int voice) { return likeness_to_melody(score.voices[voice], textures[voice]); });
  if (!melody) return;
  give_line(score, *melody, textures[*melody], Part::melody);

  textures = textures_of(score);
  for (std::size_t index = 0; index < score.voices.size(); ++index) {
    Voice& voice = score.voices[index];
    if (voice.part == Part::chord && is_bass(voice, textures[index])) voice.part = Part::bass;
  }
  if (score.has(Part::bass)) return;
  const auto lowest = best_voice(score, [&](int voice) { return -textures[voice].height; });
  if (lowest) give_line(score, *lowest, textures[*lowest], Part::bass);
}

std::string parts_text(const Score& score) {
  std::vector<std::string> keys;
  keys.reserve(score.voices.size());
  for (const Voice& voice : score.voices) keys.emplace_back(part_key(voice.part));
  return join(keys, ",");
}

void assign_parts(Score& score, std::string_view text) {
  const std::vector<std::string> keys = split(ascii_lower(text), ',');
  const bool known =
      std::ranges::all_of(keys, [](const std::string& key) { return part_named(trim(key)).has_value(); });
  if (!known || keys.size() != score.voices.size()) {
    throw Error(tr("This score has {} voices, now {}. Give melody, chord, bass or rhythm for each, not \"{}\".",
                   score.voices.size(), parts_text(score), text));
  }
  for (std::size_t voice = 0; voice < keys.size(); ++voice) {
    score.voices[voice].part = part_named(trim(keys[voice])).value_or(Part::chord);
  }
}

}  // namespace hohoemi
