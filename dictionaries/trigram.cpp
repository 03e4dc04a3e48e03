#include "dictionaries/trigram.h"

#include <algorithm>

namespace hohoemi {
namespace {

const Trigram::GramRow* find_gram(std::span<const Trigram::GramRow> grams, std::uint32_t word) {
  const auto found = std::partition_point(grams.begin(), grams.end(), [=](const auto& row) { return row.word < word; });
  return found != grams.end() && found->word == word ? &*found : nullptr;
}

}  // namespace

Trigram::Trigram(const std::filesystem::path& file)
    : file_(file, 6),
      words_(file_, 0),
      keys_(file_, 1),
      spellings_(file_, 2),
      bigrams_(file_, 3),
      first_trigrams_(file_, 4),
      trigrams_(file_, 5) {
  if (words_.size() == 0) file_.damaged();
}

std::u16string_view Trigram::operator()(std::size_t word) const {
  const auto rows = words_.slice(word, 2);
  return text_at(keys_, rows[0].key, rows[1].key - rows[0].key);
}

std::uint32_t Trigram::find(std::u16string_view key) const {
  const PrefixRange range = PrefixRange::whole(size()).descendant(key, *this).complete(*this);
  return range.empty() ? no_word : range.first;
}

Trigram::Followers Trigram::after(std::uint32_t second_last, std::uint32_t last) const {
  const auto bigrams_of = [this](std::uint32_t word) {
    const auto rows = words_.slice(word, 2);
    return bigrams_.slice(rows[0].first_bigram, rows[1].first_bigram - rows[0].first_bigram);
  };
  Followers followers;
  if (last == no_word) return followers;
  followers.bigrams = bigrams_of(last);
  if (second_last != no_word) {
    const auto pairs = bigrams_of(second_last);
    if (const GramRow* pair = find_gram(pairs, last)) {
      const auto extent = first_trigrams_.slice(words_[second_last].first_bigram + (pair - pairs.data()), 2);
      followers.trigrams = trigrams_.slice(extent[0], extent[1] - extent[0]);
      followers.log_to_bigram = pair->log_backoff * nats_per_unit;
    }
  }
  followers.log_to_unigram = followers.log_to_bigram + words_[last].log_backoff * nats_per_unit;
  return followers;
}

float Trigram::log_probability(const Followers& followers, std::uint32_t word) const {
  if (const GramRow* gram = find_gram(followers.trigrams, word)) return gram->log_probability * nats_per_unit;
  if (const GramRow* gram = find_gram(followers.bigrams, word)) {
    return followers.log_to_bigram + gram->log_probability * nats_per_unit;
  }
  return followers.log_to_unigram + log_unigram(word);
}

}  // namespace hohoemi
