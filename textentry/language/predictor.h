#pragma once

#include "textentry/language/emissions.h"
#include "textentry/language/forgotten.h"
#include "textentry/language/language_model.h"
#include "textentry/language/word_model.h"

namespace hohoemi {

/// Typing in the dictionaries' own encoding.
struct Query {
  std::u16string before;
  std::u16string typed;
  std::vector<std::u16string> passed_over;
};

/// English words, given in lower case, with their own capitals, that of a sentence's start, and those that were typed.
std::u16string with_capitals(const WordModel& model, std::u16string_view reading, std::u16string_view typed,
                             bool starts_sentence);

/// The posterior over words after what was typed (Shima 2012, §3.3), as candidates and next characters.
Prediction predict_words(const WordModel& model, const Emissions& emissions, const Forgotten& forgotten,
                         const Query& query, std::size_t count);

}  // namespace hohoemi
