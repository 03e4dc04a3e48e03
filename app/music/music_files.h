#pragma once

#include <filesystem>
#include <string_view>

#include "core/music/score.h"
#include "core/music/sonifier.h"
#include "core/settings.h"

namespace hohoemi {

// Everything here throws an Error that names the file. A file is replaced only once the new one is whole.

inline constexpr std::uintmax_t max_score_bytes = 8 << 20;

/// A MIDI file or a tune, whatever its name ends in. Without a title of its own it has the file's name.
Score load_score(const std::filesystem::path& file);

void save_midi(const Performance& performance, std::string_view title, const std::filesystem::path& file);

/// As FluidSynth plays it, with time for the last notes to fade. Two hours at most.
void save_wav(const Performance& performance, const Settings& settings, const std::filesystem::path& file);

/// As long as the recording. Two hours at most.
void save_sonification(const Recording& recording, Sonification method, const std::filesystem::path& file);

}  // namespace hohoemi
