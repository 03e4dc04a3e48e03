#pragma once

#include <optional>

#include "app/assistant/folders.h"
#include "app/cli/command.h"
#include "app/profile/profile.h"
#include "core/settings.h"

namespace hohoemi {

/// What the options common to all commands select.
struct Person {
  Profile profile;
  Settings settings;                     ///< The profile's, with `--set` applied.
  Records overrides;                     ///< `--set`.
  std::optional<int> untrained_motions;  ///< `--motions`.
};

/// Opens the profile, and switches to its language. Throws UsageError for a wrong `--set` or `--motions`.
/// `usual_profile` serves without `--profile`.
Person open_person(const Invocation& invocation, const std::filesystem::path& usual_profile = default_profile_path());

}  // namespace hohoemi
