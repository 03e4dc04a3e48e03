#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "app/profile/profile.h"
#include "core/music/music_panels.h"

namespace hohoemi {

inline constexpr std::size_t max_added_tunes = 200;

/// The tunes that come with the program, then the MIDI files and tunes in `added`, by name. A file that cannot be
/// played is listed with the reason.
std::vector<Tune> read_tunes(const std::filesystem::path& added);

/// The setting `music.folder`, or `music` beside the profile.
std::filesystem::path music_folder_of(const Profile& profile, const Settings& settings);

/// The music panels with this person's tunes and scores. The folder is read now, and again in the background whenever
/// the menu opens, so that a file that was just added appears.
Panels music_panels_for(const Profile& profile, const Settings& settings, std::vector<std::string> motions);

}  // namespace hohoemi
