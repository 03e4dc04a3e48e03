#pragma once

#include <array>
#include <bitset>
#include <optional>
#include <vector>

#include "core/music/score.h"
#include "core/settings.h"

namespace hohoemi {

/// By Part.
using PartSet = std::bitset<all_parts.size()>;

inline bool contains(PartSet parts, Part part) { return parts.test(static_cast<std::size_t>(part)); }

/// Who plays what, and on which instruments.
struct Casting {
  StepSize step = StepSize::beat;
  std::vector<PartSet> motions;                               ///< The parts of m1, m2, …; the others accompany.
  std::array<std::optional<int>, all_parts.size()> programs;  ///< By Part; none keeps the score's.
  bool fixed_volume = false;

  /// None if that motion plays nothing.
  PartSet parts_of(int motion) const {
    return motion >= 0 && motion < std::ssize(motions) ? motions[motion] : PartSet();
  }
};

/// The motion that plays, out of `motions`: 0 is m1.
int play_motion(const Settings& settings, int motions);

/// As the `music.*` settings say. A player whose part the score lacks gets the first that it has. In an ensemble the
/// play motion keeps that part, and the motions after it take the others in turn.
Casting casting_for(const Score& score, const Settings& settings, int motions);

/// The MIDI channel of each voice. Voices of different parts get different channels while there are enough, so that
/// each part can have its own instrument.
std::vector<int> output_channels(const Score& score);

}  // namespace hohoemi
