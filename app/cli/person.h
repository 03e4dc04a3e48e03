#pragma once

#include <optional>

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
/// `usual_profile` serves without `--profile`, if it is not to be the default one.
Person open_person(const Invocation& invocation, const std::filesystem::path& usual_profile = {});

/// The same for a user who cannot mend a profile: see open_or_rescue. `problem` is told what was wrong, if anything.
Person rescue_person(const Invocation& invocation, std::string& problem);

}  // namespace hohoemi
