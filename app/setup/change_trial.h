#pragma once

#include <chrono>
#include <optional>

#include "app/profile/profile.h"
#include "core/settings.h"

namespace hohoemi {

// A change to the input may shut the user out, so it is on trial until someone keeps it. The way back is stored with
// the change, and both the set-up window and the running assistant take it: either may crash meanwhile.

using CalendarTime = std::chrono::system_clock::time_point;

inline constexpr std::chrono::seconds trial_length{60};

/// Whether a wrong value could keep the user from working the panel.
bool affects_input(const Setting& setting);

/// Saves checked settings, by key. A trial that is running starts its time again, and still leads back to the values
/// from before its first change.
void try_settings(Profile& profile, const Records& values, CalendarTime now = std::chrono::system_clock::now());

/// Makes the previous model the newest, on trial. Throws Error if there is none.
void try_previous_model(Profile& profile, CalendarTime now = std::chrono::system_clock::now());

/// None if nothing is on trial.
std::optional<CalendarTime> trial_end(const Profile& profile);

void keep_trial(Profile& profile);
void revert_trial(Profile& profile);

/// Returns whether there was a trial whose time had run out.
bool revert_overdue_trial(Profile& profile, CalendarTime now = std::chrono::system_clock::now());

}  // namespace hohoemi
