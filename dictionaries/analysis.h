#pragma once

#include <functional>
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

  /// Views this token, and has no cost of its own.
  Entry entry() const { return {reading, text, left, right, max_cost}; }

  auto operator<=>(const Token&) const = default;  // NOLINT(modernize-use-nullptr): clang-tidy 14 misreads it.
};

/// Gives the words whose text is a beginning of its argument, in place of Lexicon::words_starting.
using WordFinder = std::function<std::vector<Entry>(std::u16string_view)>;

/// Splits a Japanese text into words that spell `reading`, or, if that is empty, finds their readings too.
std::vector<Token> split_japanese(const Lexicon& lexicon, std::u16string_view text, std::u16string_view reading,
                                  const WordFinder& finder = {});

/// The best few splits of an unfinished text that end in different classes, best first. Never empty.
std::vector<std::vector<Token>> split_unfinished_japanese(const Lexicon& lexicon, std::u16string_view text,
                                                          const WordFinder& finder);

/// The words of an English text. A sentence's end becomes the token "."; other punctuation is dropped.
std::vector<Token> split_english(std::u16string_view text);

bool is_sentence_end(std::u16string_view token_text);

}  // namespace hohoemi
