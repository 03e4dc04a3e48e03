#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "textentry/language/language_model.h"
#include "textentry/language/vocabulary.h"

namespace hohoemi {

/// Sums the words' probabilities by the character that they go on with.
class NextCharacters {
 public:
  explicit NextCharacters(bool english) : english_(english) {}

  bool is_key(char16_t unit) const { return keys().find(unit) != std::u16string_view::npos; }

  void add(char16_t unit, double probability) { sums_[slot_of(unit)] += probability; }

  /// `total` is the probability of all that can follow `typed`. Where no English word fits, the spelling of other
  /// words decides.
  std::vector<NextCharacter> ranked(double total, const Vocabulary& vocabulary, std::u16string_view typed) const;

 private:
  /// One for each ASCII character and each of U+3000 to U+30FF; 0 takes the rest.
  static std::size_t slot_of(char16_t unit) {
    if (unit >> 8 == 0x30) return 0x80 + (unit & 0xff);
    if (unit == u'？' || unit == u'！') return unit - u'！' + u'!';
    return unit < 0x80 ? unit : 0;
  }

  std::u16string_view keys() const;
  void add_spelling(const Vocabulary& vocabulary, std::u16string_view typed);

  bool english_;
  std::array<double, 0x180> sums_{};
};

}  // namespace hohoemi
