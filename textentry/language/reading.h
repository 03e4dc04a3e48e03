#pragma once

#include <string>
#include <string_view>

#include "textentry/language/word_model.h"

namespace hohoemi {

/// The reading of a Japanese text. Digits, Latin letters and signs stay as they are.
std::u16string likeliest_reading(const WordModel& model, std::u16string_view text);

}  // namespace hohoemi
