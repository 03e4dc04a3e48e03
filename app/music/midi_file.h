#pragma once

#include <string>
#include <string_view>

#include "core/music/score.h"

namespace hohoemi {

/// Reads a Standard MIDI File of any format, bare or in a wrapper such as RIFF, and finds its parts.
/// Throws an Error that names `file` if it is damaged, too long or has no notes.
Score read_midi(std::string_view bytes, std::string_view file);

/// A format 0 file in which every message keeps its time to half a millisecond. Throws Error if it lasts over a day.
std::string midi_bytes(const Performance& performance, std::string_view title);

}  // namespace hohoemi
