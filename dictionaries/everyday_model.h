#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string_view>

#include "dictionaries/lexicon.h"
#include "dictionaries/ngram_counts.h"

namespace hohoemi {

/// One language's everyday words, with the n-gram counts of our own lists.
///
/// The words are those of the lists and the commonest of the large dictionary, sorted by reading and numbered by row.
/// Row 0 is `end_word`.
class EverydayModel {
 public:
  static constexpr std::string_view english_file = "en_everyday.dic";
  static constexpr std::string_view japanese_file = "ja_everyday.dic";
  static constexpr std::uint32_t no_source = 0xffffffff;

  /// Throws Error unless it was compiled against the large dictionary with `base_identity`.
  EverydayModel(const std::filesystem::path& file, std::uint64_t base_identity, std::size_t classes);

  const EntryTable& words() const { return words_; }

  /// A word's row in the large dictionary, or `no_source`.
  std::uint32_t source(std::size_t word) const { return sources_[word]; }

  std::span<const Follower> followers(ContextKey context) const;

  /// Whether a text is unfit to be suggested to someone who has not used it.
  bool is_unwelcome(std::u16string_view text) const;

 private:
  DictionaryFile file_;
  EntryTable words_;
  MappedArray<std::uint32_t> sources_;
  MappedArray<Follower> followers_;
  MappedArray<std::uint32_t> first_followers_;
  std::span<const ContextKey> contexts_;
  std::span<const std::uint64_t> unwelcome_;
};

}  // namespace hohoemi
