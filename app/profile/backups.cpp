#include "app/profile/backups.h"

#include <fmt/chrono.h>

#include <algorithm>
#include <ctime>

#include "core/translate.h"

namespace hohoemi {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t backups_kept = 7;
constexpr std::string_view good_setting_records = "good-setting";

fs::path backup_folder(const fs::path& file) { return file.string() + ".backups"; }

RescuedProfile replace_damaged(const fs::path& file) {
  const fs::path aside = fmt::format("{}.damaged-{:%Y%m%d-%H%M%S}", file.string(), fmt::localtime(std::time(nullptr)));
  std::error_code failure;
  fs::rename(file, aside, failure);
  const bool moved = !failure;
  if (moved) fs::rename(file.string() + "-journal", aside.string() + "-journal", failure);
  for (const fs::path& backup : backups_of(file)) {
    try {
      Profile(backup).check_whole();
    } catch (const Error&) {
      continue;
    }
    const bool copied = moved && fs::copy_file(backup, file, failure);
    if (moved && !copied) fs::remove(file, failure);
    return {copied ? Profile(file) : Profile::stand_in(backup, backup),
            tr("The profile was damaged, so the backup of {} is used. The damaged file is kept as {}.",
               backup.stem().string(), (moved ? aside : file).string())};
  }
  return {Profile::stand_in(file, {}), tr("The profile was damaged and has no backup. The damaged file is kept as {}.",
                                          (moved ? aside : file).string())};
}

/// The changes that make the records of `kind`, which are `present`, equal to `wanted`.
std::vector<action::Save> changes_to(std::string_view kind, const Records& present, const Records& wanted) {
  std::vector<action::Save> changes;
  if (present == wanted) return changes;
  for (const auto& [key, value] : present) changes.push_back({std::string(kind), key, std::nullopt});
  for (const auto& [key, value] : wanted) changes.push_back({std::string(kind), key, value});
  return changes;
}

}  // namespace

std::vector<fs::path> backups_of(const fs::path& file) {
  std::vector<fs::path> found;
  std::error_code failure;
  for (const auto& entry : fs::directory_iterator(backup_folder(file), failure)) {
    if (entry.path().extension() == ".db") found.push_back(entry.path());
  }
  std::ranges::sort(found, std::greater());
  return found;
}

void back_up(const Profile& profile) {
  profile.check_whole();
  profile.export_to(backup_folder(profile.path()) / fmt::format("{:%Y-%m-%d}.db", fmt::localtime(std::time(nullptr))));
  const std::vector<fs::path> all = backups_of(profile.path());
  std::error_code failure;
  for (std::size_t i = backups_kept; i < all.size(); ++i) fs::remove(all[i], failure);
}

RescuedProfile open_or_rescue(const fs::path& file) {
  std::error_code failure;
  const bool has_backups = !backups_of(file).empty();
  if (has_backups && fs::file_size(file, failure) == 0) return replace_damaged(file);
  try {
    Profile profile(file);
    profile.check_whole();
    return {std::move(profile), ""};
  } catch (const ProfileError& error) {
    using enum ProfileError::Cause;
    if (error.cause == damaged || (error.cause == foreign && has_backups)) return replace_damaged(file);
    if (error.cause != unavailable) throw;
    return {Profile::stand_in(file, file), error.what()};
  }
}

void remember_good_settings(Profile& profile) {
  Records good = profile.records(setting_records);
  good[""] = "";  // Tells "all defaults" from "none noted".
  profile.save(changes_to(good_setting_records, profile.records(good_setting_records), good));
}

bool restore_good_settings(Profile& profile) {
  Records good = profile.records(good_setting_records);
  if (good.erase("") == 0) return false;
  const auto changes = changes_to(setting_records, profile.records(setting_records), good);
  profile.save(changes);
  return !changes.empty();
}

}  // namespace hohoemi
