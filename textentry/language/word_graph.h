#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "textentry/language/lattice.h"
#include "textentry/language/written_style.h"

namespace hohoemi {

struct Conversion {
  std::u16string text;
  std::vector<Word> words;
  float score = 0;  ///< In nats; higher is better.
};

/// Up to `count` different texts for a reading, best first, and at least one. The reading must outlive them.
std::vector<Conversion> best_conversions(const WordModel& model, const WrittenStyle& style, const History& history,
                                         std::u16string_view reading, const LatticeOptions& options, std::size_t count);

}  // namespace hohoemi
