#include "core/music/score.h"

#include <algorithm>

#include "core/translate.h"

namespace hohoemi {
namespace {

Ticks step_length(const Metre& metre, StepSize size) {
  if (size == StepSize::bar) return metre.bar();
  return size == StepSize::beat ? metre.beat() : metre.beat() / (metre.compound() ? 3 : 2);
}

}  // namespace

std::string_view part_key(Part part) {
  constexpr std::array<std::string_view, all_parts.size()> keys{"melody", "chord", "bass", "rhythm"};
  return keys.at(static_cast<std::size_t>(part));
}

std::optional<Part> part_named(std::string_view key) {
  const auto found = std::ranges::find(all_parts, key, part_key);
  return found == all_parts.end() ? std::nullopt : std::optional(*found);
}

std::string part_label(Part part) {
  constexpr std::array labels{N_("Melody"), N_("Chords"), N_("Bass"), N_("Rhythm")};
  return tr(labels.at(static_cast<std::size_t>(part)));
}

bool Score::has(Part part) const { return std::ranges::find(voices, part, &Voice::part) != voices.end(); }

std::vector<Step> steps_of(const Score& score, StepSize size) {
  const Ticks first = score.notes.front().start;
  const Ticks last = score.notes.back().start + beat_slack;
  std::vector<Step> steps;
  for (auto metre = score.metres.begin(); metre != score.metres.end(); ++metre) {
    const Ticks length = step_length(*metre, size);
    const Ticks until = metre + 1 == score.metres.end() ? last + length + 1 : (metre + 1)->start;
    for (Ticks at = metre->start; at < until && at <= last; at += length) {
      const Ticks end = std::min(at + length, until);
      if (end <= first + beat_slack) continue;
      steps.push_back({std::max(at, first), end, metre->beat(), (at - metre->start) % metre->bar() == 0});
    }
  }
  return steps;
}

}  // namespace hohoemi
