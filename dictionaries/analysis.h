#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "dictionaries/lexicon.h"

namespace hohoemi {

/// A word of a text. An English word's reading is its lower case, and it has no classes.
struct Token {
  std::u16string text;
  std::u16string reading;
  WordClass left = 0;
  WordClass right = 0;

  auto operator<=>(const Token&) const = default;
};

struct Analysis {
  std::vector<Token> tokens;
  int cost = 0;
};

/// Splits a Japanese text into words that spell `reading`, or, if that is empty, finds their readings too.
std::vector<Token> split_japanese(const Lexicon& lexicon, std::u16string_view text, std::u16string_view reading);

/// The best few splits of an unfinished text that end in different classes, best first. Never empty.
std::vector<Analysis> split_unfinished_japanese(const Lexicon& lexicon, std::u16string_view text);

/// The words of an English text. A sentence's end becomes the token "."; other punctuation is dropped.
std::vector<Token> split_english(std::u16string_view text);

bool is_sentence_end(std::u16string_view token_text);

}  // namespace hohoemi
