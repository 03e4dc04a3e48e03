#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "app/profile/profile.h"

namespace hohoemi {

/// The backups of the profile `file`, the newest first. They lie in the folder `FILE.backups`, one for each day.
std::vector<std::filesystem::path> backups_of(const std::filesystem::path& file);

/// Writes or renews today's backup, and keeps the last seven. Throws Error, also if the profile is damaged.
void back_up(const Profile& profile);

struct RescuedProfile {
  Profile profile;
  std::string problem;  ///< What was wrong and what was done about it, translated; usually empty.
};

/// Opens a profile for a user who cannot mend it. A damaged one is kept aside and the newest good backup used; one that
/// is locked or cannot be made gets a stand-in. Throws Error only for a newer profile, and for a file that never was
/// one.
RescuedProfile open_or_rescue(const std::filesystem::path& file);

/// Notes the present settings as ones that have worked.
void remember_good_settings(Profile& profile);

/// Goes back to those, and returns whether that changed anything.
bool restore_good_settings(Profile& profile);

}  // namespace hohoemi
