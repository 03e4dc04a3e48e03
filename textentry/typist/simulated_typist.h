#pragma once

#include <functional>
#include <string_view>

#include "core/control/simulated_user.h"
#include "textentry/language/language_model.h"

namespace hohoemi {

/// How a typist goes wrong. The default never does.
struct TypistHabits {
  /// Asked for each letter or word that is picked: -1 or 1 hits the cell before or after it in its group, if that is a
  /// letter or word too.
  std::function<int()> slip;

  /// How many more keys they type after a wrong letter, hoping to see their word, before they take it back.
  int keys_past_slip = 0;
};

/// The longest sentence that a typist takes on, in UTF-16 units.
inline constexpr std::size_t max_sentence_length = 500;

/// Writes one sentence on the open text panel and sends it, in either layout and any control mode.
///
/// The typist knows the fixed keys by heart, reads the draft and the changing cells from the view, and never looks
/// ahead. What cannot be spelt as asked is sent as near as it can be. English needs no `reading`.
/// Throws Error for invalid UTF-8, a sentence that is too long, or a scan too quick to follow.
void type_sentence(SimulatedUser& user, Language language, std::string_view reading, std::string_view text,
                   const TypistHabits& habits = {});

}  // namespace hohoemi
