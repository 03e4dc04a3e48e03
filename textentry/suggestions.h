#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "textentry/composition.h"
#include "textentry/language_aid.h"

namespace hohoemi {

/// What the eye must search stays small.
inline constexpr std::size_t max_words = 8;
inline constexpr std::size_t max_characters = 8;

/// The content of one changing cell.
struct Suggestion {
  enum class Kind {
    word,       ///< Replaces all that is typed.
    character,  ///< Is typed next.
    amendment,  ///< Replaces the last typed key by its marked form, or by a neighbour that may have been meant.
  };

  Kind kind = Kind::word;
  std::u16string text;
  std::u16string reading;  ///< Of a word.
  double chance = 0;       ///< That this is the cell that the user picks.
};

/// What the user's earlier choices tell about the word that they are spelling.
struct Clues {
  std::vector<std::string> passed_over;   ///< As in Typing.
  std::map<char16_t, double> amendments;  ///< What else the last key may stand for, and the chance of each.
  /// Each key that was typed from a changing cell, after a character that stood beside it and may have been meant.
  std::vector<std::pair<char16_t, char16_t>> near_misses;
};

/// What is on show at one moment.
class Suggestions {
 public:
  Suggestions() = default;
  Suggestions(LanguageAid& aid, const Composition& composition, Clues clues, Slips slips, bool with_characters);

  /// Likeliest first.
  const std::vector<Suggestion>& all() const { return shown_; }

  /// The clues after the user has seen these, and has typed `key`, put a mark, or taken `word`.
  Clues after_key(char16_t key) const;
  Clues after_amendment() const;
  Clues after_word(std::u16string_view word) const;

 private:
  void add_words(const std::vector<Candidate>& candidates);
  void add_characters(const std::vector<NextCharacter>& characters);
  bool shows_character(char16_t character) const;
  std::u16string neighbours_of(char16_t key) const;
  double chance_of_key(char16_t key) const;

  Language language_ = Language::japanese;
  std::u16string typed_;
  Clues clues_;
  Slips slips_;
  std::vector<Suggestion> shown_;
  std::map<char16_t, double> next_;  ///< The chance of each next character, where no word on show fits.
};

/// Where the user stands, as the language model wants it.
Typing typing_of(const Composition& composition);

}  // namespace hohoemi
