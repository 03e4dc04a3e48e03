#pragma once

#include <filesystem>

namespace hohoemi {

/// The dictionaries and translations: `HOHOEMI_SHARE` if set, else `share/hohoemi` beside or above the program.
std::filesystem::path share_folder();

/// The profile that is used without `--profile`, in the user's data folder.
std::filesystem::path default_profile_path();

}  // namespace hohoemi
