#pragma once

#include <filesystem>

namespace hohoemi {

/// The dictionaries and translations: `HOHOEMI_SHARE` if set, else `share/hohoemi` beside or above the program.
std::filesystem::path share_folder();

/// The running program's file.
std::filesystem::path own_program();

/// Where the profiles of this computer's people are kept.
std::filesystem::path data_folder();

/// The file there that names the profile of the person who was chosen last.
inline std::filesystem::path chosen_person_file() { return data_folder() / "chosen-person.txt"; }

/// The profile that is used without `--profile`: the chosen person's.
std::filesystem::path default_profile_path();

}  // namespace hohoemi
