#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace hohoemi::test {

std::filesystem::path source_folder();
std::filesystem::path build_folder();

/// The built dictionaries and translations.
inline std::filesystem::path built_share_folder() { return build_folder() / "share" / "hohoemi"; }

/// `relative` below the evaluation data that HOHOEMI_DATA names. Tests skip, saying so, if there is none.
std::optional<std::filesystem::path> evaluation_data(std::string_view relative);

std::string read_file(const std::filesystem::path& file);

/// A new folder that is removed with all in it.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  const std::filesystem::path& path() const { return path_; }
  std::string operator/(std::string_view name) const { return (path_ / name).string(); }

  /// Returns the new file's path.
  std::string write(std::string_view name, std::string_view bytes) const;

 private:
  std::filesystem::path path_;
};

}  // namespace hohoemi::test
