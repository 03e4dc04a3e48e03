#include "app/assistant/folders.h"

#include <cstdlib>

#include "core/error.h"
#include "core/translate.h"

namespace hohoemi {
namespace {

std::filesystem::path path_from_environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

}  // namespace

std::filesystem::path share_folder() {
  if (auto given = path_from_environment("HOHOEMI_SHARE"); !given.empty()) return given;
  std::error_code ignored;
  const auto folder = std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path();
  const auto beside = folder / "share" / "hohoemi";
  return std::filesystem::exists(beside, ignored) ? beside : folder.parent_path() / "share" / "hohoemi";
}

std::filesystem::path default_profile_path() {
  auto data = path_from_environment("XDG_DATA_HOME");
  if (!data.is_absolute()) data = path_from_environment("HOME") / ".local" / "share";
  if (!data.is_absolute()) throw Error(tr("There is no home folder to keep the profile in. Name one with --profile."));
  return data / "hohoemi" / "profile.db";
}

}  // namespace hohoemi
