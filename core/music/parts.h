#pragma once

#include <string>
#include <string_view>

#include "core/music/score.h"

namespace hohoemi {

/// Gives every voice a part, by its name, instrument, height and texture. Where one voice holds the tune or the bass
/// together with chords, as a piano's does, that line becomes a voice of its own. No note is added or lost.
void find_parts(Score& score);

/// The voices' parts in order, such as "melody,chord,bass".
std::string parts_text(const Score& score);

/// The reverse. Throws Error, and changes nothing, unless `text` names a part for each voice.
void assign_parts(Score& score, std::string_view text);

}  // namespace hohoemi
