#include "app/setup/people.h"

#include <algorithm>
#include <fstream>

#include "app/assistant/folders.h"
#include "core/error.h"
#include "core/strings.h"
#include "core/translate.h"

namespace hohoemi::setup {
namespace {

constexpr std::string_view person_prefix = "person-";
constexpr std::string_view first_person = "profile.db";

}  // namespace

std::vector<std::filesystem::path> people() {
  std::vector<std::filesystem::path> found;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(data_folder(), ignored)) {
    const std::string name = entry.path().filename().string();
    if (name.starts_with(person_prefix) && name.ends_with(".db")) found.push_back(entry);
  }
  std::ranges::sort(found);
  if (std::filesystem::exists(data_folder() / first_person, ignored))
    found.insert(found.begin(), data_folder() / first_person);
  return found;
}

std::string person_name(const std::filesystem::path& profile) {
  const std::string stem = profile.stem().string();
  if (profile.filename() == first_person) return tr("First user");
  return stem.starts_with(person_prefix) ? stem.substr(person_prefix.size()) : stem;
}

std::filesystem::path new_person_file(std::string_view name) {
  constexpr std::size_t longest_name = 90;
  name = trim(name);
  // Those that Windows forbids too, so that the folder can be moved there.
  if (name.empty() || name.size() > longest_name || name.find_first_of("/\\:*?\"<>|\t\r\n") != std::string_view::npos) {
    throw Error(tr("Please enter a short name, without signs such as / or ?."));
  }
  for (const auto& person : people()) {
    if (ascii_lower(person_name(person)) == ascii_lower(name)) throw Error(tr("{} is here already.", name));
  }
  return data_folder() / fmt::format("{}{}.db", person_prefix, name);
}

void choose_person(const std::filesystem::path& profile) {
  const std::string partial = chosen_person_file().string() + ".partial";
  std::error_code failure;
  const bool written = static_cast<bool>(std::ofstream(partial) << profile.filename().string() << std::endl);
  if (written) std::filesystem::rename(partial, chosen_person_file(), failure);
  if (!written || failure) throw Error(tr("Cannot save {}. Is the disk full?", chosen_person_file().string()));
}

}  // namespace hohoemi::setup
