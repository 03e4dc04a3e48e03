#pragma once

#include <string>

#include "core/control/action.h"

namespace hohoemi::test {

/// An action as scenarios write it, such as "press left" or "down Ctrl". Empty for moves, cues, changes of panel and
/// saved records other than settings, which tests check as state.
std::string action_words(const Action& action);

}  // namespace hohoemi::test
