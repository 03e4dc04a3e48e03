#pragma once

#include <array>
#include <vector>

#include "dictionaries/lexicon.h"
#include "dictionaries/trigram.h"

namespace hohoemi {

/// Scores the lexicon's words with libkkc's trigram of written Japanese, which knows which words go together
/// (野菜を炒める, 腰を痛める). Its words are shorter than the lexicon's: 行った is 行, っ and た.
class WrittenStyle {
 public:
  using Recent = std::array<std::uint32_t, 2>;  ///< The latest last.
  static constexpr Recent nothing{Trigram::no_word, Trigram::no_word};

  explicit WrittenStyle(const Trigram& trigram) : trigram_(&trigram) {}

  /// A word in the trigram's terms, perhaps with `Trigram::no_word` among them.
  std::vector<std::uint32_t> pieces(const Entry& word) const;

  /// Moves `recent` past the pieces.
  float log_probability(Recent& recent, const std::vector<std::uint32_t>& pieces) const;

 private:
  const Trigram* trigram_;
};

}  // namespace hohoemi
