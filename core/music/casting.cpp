#include "core/music/casting.h"

#include <algorithm>
#include <map>

#include "core/music/music_settings.h"

namespace hohoemi {

int play_motion(const Settings& settings, int motions) {
  const int wanted = settings.number(music_motion) - 1;
  return wanted < motions ? wanted : 0;
}

Casting casting_for(const Score& score, const Settings& settings, int motions) {
  const std::string_view step = settings.text(music_step);
  Casting casting{.step = step == "bar"    ? StepSize::bar
                          : step == "half" ? StepSize::half
                                           : StepSize::beat,
                  .motions = std::vector<PartSet>(motions),
                  .fixed_volume = settings.text(music_dynamics) == "fixed"};
  for (std::size_t part = 0; part < music_instruments.size(); ++part) {
    const auto instrument = instrument_named(settings.text(*music_instruments.at(part)));
    if (instrument) casting.programs.at(part) = instrument->program;
  }
  const int leader = play_motion(settings, motions);
  const auto wanted = part_named(settings.text(music_part));
  const bool ensemble = settings.flag(music_ensemble) && motions > 1;
  if (!wanted && !ensemble) {
    casting.motions[leader].set();
    return casting;
  }
  std::vector<Part> parts;
  std::ranges::copy_if(all_parts, std::back_inserter(parts), [&](Part part) { return score.has(part); });
  std::stable_partition(parts.begin(), parts.end(), [&](Part part) { return part == wanted; });
  const int players = ensemble ? std::min<int>(motions, std::ssize(parts)) : 1;
  for (int player = 0; player < players; ++player) {
    casting.motions[(leader + player) % motions].set(static_cast<std::size_t>(parts[player]));
  }
  return casting;
}

std::vector<int> output_channels(const Score& score) {
  std::bitset<midi_channels> taken;
  taken.set(drum_channel);
  for (const Voice& voice : score.voices) taken.set(voice.channel);
  std::bitset<midi_channels> given;
  std::map<std::pair<int, Part>, int> chosen;
  std::vector<int> channels;
  for (const Voice& voice : score.voices) {
    const auto [entry, is_new] = chosen.try_emplace({voice.channel, voice.part}, voice.channel);
    if (is_new && given.test(voice.channel) && voice.channel != drum_channel && !taken.all()) {
      int free = 0;
      while (taken.test(free)) ++free;
      taken.set(free);
      entry->second = free;
    }
    given.set(voice.channel);
    channels.push_back(entry->second);
  }
  return channels;
}

}  // namespace hohoemi
