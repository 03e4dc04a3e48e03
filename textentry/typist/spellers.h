#pragma once

#include <string_view>

#include "textentry/typist/picker.h"

namespace hohoemi {

/// Each writes the text into an empty draft, and leaves the sending.
void spell_english(Picker& picker, std::u16string_view text);
void spell_japanese(Picker& picker, std::u16string_view reading, std::u16string_view text);

}  // namespace hohoemi
