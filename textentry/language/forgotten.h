#pragma once

#include <cstdint>
#include <set>
#include <span>
#include <string_view>

#include "dictionaries/unicode.h"

namespace hohoemi {

/// The words and phrases that the user has forgotten for good. Only hashes are kept, so that the text itself is gone.
struct Forgotten {
  std::set<std::uint64_t> hashes;

  /// Takes no notice of case and spaces. `hash` continues that of the text before.
  static std::uint64_t hash_of(std::u16string_view text, std::uint64_t hash = empty_text_hash) {
    std::u16string folded = to_lower_case(text);
    std::erase(folded, u' ');
    return hash_text(folded, hash);
  }

  /// Whether some of these words, one after another, spell a forgotten text.
  bool among(std::span<const std::u16string_view> words) const {
    for (std::size_t first = 0; first < words.size() && !hashes.empty(); ++first) {
      std::uint64_t hash = empty_text_hash;
      for (const std::u16string_view word : words.subspan(first)) {
        hash = hash_of(word, hash);
        if (hashes.contains(hash)) return true;
      }
    }
    return false;
  }
};

}  // namespace hohoemi
