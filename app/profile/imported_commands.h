#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "app/profile/profile.h"

namespace hohoemi {

/// A shortcut, or a setting that names a program, which came with an imported profile. It does nothing until a
/// caregiver has seen and accepted it, or has changed it.
struct ImportedCommand {
  std::string kind;  ///< Of its record: "shortcut" or "setting".
  std::string name;
  std::string text;
};

/// Profile::import_from, holding the file's commands back in the same transaction.
void import_profile(Profile& profile, const std::filesystem::path& file);

std::vector<ImportedCommand> unaccepted_commands(const Profile& profile);
void accept_commands(Profile& profile);

/// The records of `kind` without those that wait to be accepted.
Records accepted_records(const Profile& profile, std::string_view kind);

}  // namespace hohoemi
