#pragma once

#include <string_view>
#include <vector>

#include "textentry/language/word_model.h"

namespace hohoemi {

struct LatticeOptions {
  float margin = 0;          ///< In nats: how much worse than the best a path may be.
  std::size_t width = 0;     ///< The most words that may start in one place.
  std::size_t boundary = 0;  ///< Where a bunsetsu must begin; 0 for none.
  bool one_phrase = false;   ///< Prefers paths that are a single bunsetsu.

  /// The nats that a path loses by going on to a class at a place, beyond the model's own.
  float penalty(std::size_t at, const Connections& from, WordClass to) const {
    constexpr float misplaced_break_nats = 6;
    if (at == 0 || (!one_phrase && at != boundary)) return 0;
    return from.breaks_phrase(to) == (at == boundary) ? 0 : misplaced_break_nats;
  }
};

/// For each place in `reading`, the words that start there and lie on a good path by the class bigram alone: few enough
/// to be weighed with the whole model. A path through them always exists.
std::vector<std::vector<Word>> likely_words(const WordModel& model, WordClass before, std::u16string_view reading,
                                            const LatticeOptions& options);

}  // namespace hohoemi
