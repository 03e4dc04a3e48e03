#pragma once

#include <filesystem>

namespace hohoemi {

/// Whether the assistant starts when the user logs in to the desktop.
bool starts_with_desktop();

/// Throws Error if the entry cannot be written or removed.
void start_with_desktop(bool wanted, const std::filesystem::path& profile);

}  // namespace hohoemi
