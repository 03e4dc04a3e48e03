#pragma once

#include "app/setup/workbench.h"

namespace hohoemi::setup {

struct Farewell {
  Outcome outcome;
  std::filesystem::path profile;  ///< That of the person who was chosen last.
};

/// Shows the caregiver's window until it is closed. Call it on the main thread. Throws Error if there is no display.
Farewell show_setup(Profile profile, const SetupWishes& wishes);

}  // namespace hohoemi::setup
