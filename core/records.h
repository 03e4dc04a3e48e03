#pragma once

#include <map>
#include <string>

namespace hohoemi {

/// What a part of the engine keeps in the profile under one kind ("word", "phrase", "shortcut"), by key.
/// The part is handed its records when it is made, and changes them with the Save action.
using Records = std::map<std::string, std::string>;

}  // namespace hohoemi
