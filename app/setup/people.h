#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace hohoemi::setup {

// Each person on this computer has a profile in the data folder: `profile.db` the first, and `person-NAME.db` the
// others.

std::vector<std::filesystem::path> people();

std::string person_name(const std::filesystem::path& profile);

/// Where a new person's profile goes. Throws Error if the name cannot serve, or is taken.
std::filesystem::path new_person_file(std::string_view name);

/// Makes one of `people` the person whom Hohoemi starts for. Throws Error if that cannot be saved.
void choose_person(const std::filesystem::path& profile);

}  // namespace hohoemi::setup
