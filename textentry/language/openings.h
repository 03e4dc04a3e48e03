#pragma once

#include <string_view>
#include <vector>

#include "textentry/language/word_model.h"

namespace hohoemi {

/// One way to understand the text before the caret.
struct Opening {
  History history;
  float log_probability = 0;
  bool starts_sentence = false;
};

/// Likeliest first, and never empty. Japanese may have several: し ends 少し or begins します.
std::vector<Opening> openings_after(const WordModel& model, std::u16string_view before);

}  // namespace hohoemi
