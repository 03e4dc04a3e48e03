#include "textentry/language/vocabulary.h"

#include <algorithm>

namespace hohoemi {

Vocabulary::Vocabulary(const EverydayModel& everyday, const Lexicon* lexicon)
    : lexicon_(lexicon), has_row_(lexicon != nullptr ? lexicon->words().size() : 0) {
  entries_.reserve(everyday.words().size());
  for (std::uint32_t number = 0; number < everyday.words().size(); ++number) {
    append(everyday.words()[number]);
    if (number == end_word) continue;
    by_reading_.push_back(number);
    if (const std::uint32_t row = everyday.source(number); row < has_row_.size()) {
      has_row_[row] = true;
    } else if (lexicon != nullptr) {
      own_words_.push_back(number);
    }
  }
}

void Vocabulary::append(const Entry& entry) {
  entries_.push_back(entry);
  heads_.push_back({entry.reading.empty() ? u'\0' : entry.reading.front(), entry.left});
}

std::uint32_t Vocabulary::find(const Entry& word) const {
  const auto reading_of = [this](std::uint32_t number) { return entries_[number].reading; };
  auto place = std::ranges::lower_bound(by_reading_, word.reading, {}, reading_of);
  for (; place != by_reading_.end() && reading_of(*place) == word.reading; ++place) {
    const Entry& known = entries_[*place];
    if (lexicon_ == nullptr || (known.left == word.left && known.right == word.right && known.text == word.text)) {
      return *place;
    }
  }
  return Word::no_number;
}

std::uint32_t Vocabulary::add(const Token& token) {
  if (const std::uint32_t known = find(token.entry()); known != Word::no_number) return known;
  const Token& kept = added_.emplace_back(token);
  Entry added = kept.entry();
  if (const auto row = lexicon_ != nullptr ? lexicon_->find(added) : std::nullopt) {
    added.cost = lexicon_->words()[*row].cost;
    has_row_[*row] = true;
  } else if (lexicon_ != nullptr) {
    own_words_.push_back(entries_.size());
  }
  const auto reading_of = [this](std::uint32_t number) { return entries_[number].reading; };
  by_reading_.insert(std::ranges::upper_bound(by_reading_, added.reading, {}, reading_of), entries_.size());
  append(added);
  return entries_.size() - 1;
}

}  // namespace hohoemi
