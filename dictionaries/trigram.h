#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string_view>

#include "dictionaries/dictionary_file.h"
#include "dictionaries/prefix_range.h"

namespace hohoemi {

/// A word trigram with back-off. Its words are numbered in the order of their keys.
class Trigram {
 public:
  static constexpr std::string_view english_file = "en_trigram.dic";
  static constexpr std::string_view japanese_file = "ja_trigram.dic";  ///< Keys are `text<TAB>reading`.
  static constexpr std::uint32_t no_word = 0xffffffff;

  /// Stored logarithms are in thousandths of a nat.
  static constexpr float nats_per_unit = 0.001F;

  /// The rows of words and of bigrams end with one more, which closes the last row's extents.
  struct WordRow {
    std::uint32_t key;
    std::uint32_t first_bigram;
    std::int16_t log_probability;
    std::int16_t log_backoff;
  };
  struct GramRow {
    std::uint32_t word;
    std::int16_t log_probability;
    std::int16_t log_backoff;
  };

  /// What is known to follow two words, sorted by word.
  struct Followers {
    std::span<const GramRow> trigrams;
    std::span<const GramRow> bigrams;
    float log_to_bigram = 0;   ///< Added to a bigram's log-probability.
    float log_to_unigram = 0;  ///< Added to a unigram's.
  };

  explicit Trigram(const std::filesystem::path& file);

  std::uint64_t identity() const { return file_.identity(); }
  std::size_t size() const { return words_.size() - 1; }

  /// A word's key, also for PrefixRange.
  std::u16string_view operator()(std::size_t word) const;

  /// The spelling with capitals, which is as long as the key. English only.
  std::u16string_view spelling(std::size_t word) const {
    return text_at(spellings_, words_[word].key, (*this)(word).size());
  }

  /// `no_word` if it is unknown.
  std::uint32_t find(std::u16string_view key) const;

  float log_unigram(std::size_t word) const { return words_[word].log_probability * nats_per_unit; }

  /// Either word may be `no_word`.
  Followers after(std::uint32_t second_last, std::uint32_t last) const;

  float log_probability(const Followers& followers, std::uint32_t word) const;

 private:
  DictionaryFile file_;
  MappedArray<WordRow> words_;
  MappedArray<char16_t> keys_;
  MappedArray<char16_t> spellings_;
  MappedArray<GramRow> bigrams_;
  MappedArray<std::uint32_t> first_trigrams_;
  MappedArray<GramRow> trigrams_;
};

}  // namespace hohoemi
