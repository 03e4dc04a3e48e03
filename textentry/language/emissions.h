#pragma once

#include <map>
#include <string_view>
#include <vector>

#include "textentry/language/language_model.h"
#include "textentry/language/word_model.h"

namespace hohoemi {

/// The output probabilities of the words' HMMs: which characters a typed one may stand for.
class Emissions {
 public:
  struct Meaning {
    char16_t unit;
    float probability;  ///< Of what was typed, had this been meant; 1 for the character itself.
    bool neighbour;
  };

  explicit Emissions(const Slips& slips);

  std::vector<Meaning> meanings(char16_t typed) const;
  bool forgives_marks() const { return mark_rate_ > 0; }

 private:
  float mark_rate_;
  std::map<char16_t, std::vector<Meaning>> meant_keys_;
};

/// The words whose readings can begin a typed text.
struct Matches {
  struct Whole {
    Word word;
    std::size_t size;  ///< Of the typed text that it uses.
    float emission;
  };
  /// Longer words, of which all that was typed is a beginning.
  struct Begun {
    PrefixRange range;
    float emission;
  };

  std::vector<Whole> whole;
  std::vector<Begun> begun;       ///< In the Vocabulary.
  std::vector<Begun> begun_rare;  ///< In the Lexicon, whose rare words get no benefit of a neighbouring key.
};

/// Runs the HMMs of all words at once, down the trie of their readings. For Japanese there is always a whole match,
/// if only the first character as it stands.
Matches match_words(const WordModel& model, const Emissions& emissions, std::u16string_view typed);

}  // namespace hohoemi
