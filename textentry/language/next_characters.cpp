#include "textentry/language/next_characters.h"

#include <algorithm>

#include "dictionaries/unicode.h"

namespace hohoemi {

std::u16string_view NextCharacters::keys() const {
  if (english_) return u"abcdefghijklmnopqrstuvwxyz'";
  return u"あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわをん"
         u"がぎぐげござじずぜぞだぢづでどばびぶべぼぱぴぷぺぽゔぁぃぅぇぉっゃゅょゎゐゑー、。？！";
}

void NextCharacters::add_spelling(const Vocabulary& vocabulary, std::u16string_view typed) {
  const std::u16string_view ending = typed.substr(typed.size() - std::min<std::size_t>(typed.size(), 2));
  for (std::uint32_t number = 0; number < vocabulary.size(); ++number) {
    const std::u16string_view word = vocabulary.entry(number).reading;
    const std::size_t at = word.find(ending);
    if (at != std::u16string_view::npos && at + ending.size() < word.size()) add(word[at + ending.size()], 1);
  }
}

std::vector<NextCharacter> NextCharacters::ranked(double total, const Vocabulary& vocabulary,
                                                  std::u16string_view typed) const {
  constexpr double even_share = 0.001;
  constexpr double unknown_word_goes_on = 0.75;
  NextCharacters known = *this;
  const bool unknown_word = english_ && !(total > 0);
  if (unknown_word) known.add_spelling(vocabulary, typed);
  double sum = 0;
  for (const char16_t key : keys()) sum += std::max(0.0, known.sums_[slot_of(key)]);
  if (unknown_word) sum /= unknown_word_goes_on;
  if (english_ && !typed.empty()) sum = std::max(sum, total);
  std::vector<NextCharacter> characters;
  for (const char16_t key : keys()) {
    const double share = sum > 0 ? std::max(0.0, known.sums_[slot_of(key)]) / sum : 0;
    characters.push_back({to_utf8({&key, 1}), (1 - even_share) * share + even_share / keys().size()});
  }
  std::ranges::stable_sort(characters, std::greater(), &NextCharacter::probability);
  return characters;
}

}  // namespace hohoemi
