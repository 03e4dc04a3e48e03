#pragma once

#include <string>
#include <vector>

#include "dictionaries/lexicon.h"

namespace hohoemi {

/// The two arrays of an EntryTable while it is built.
struct EntryRows {
  static constexpr std::size_t max_size = 255;

  std::vector<StoredEntry> rows;
  std::u16string pool;

  /// Throws Error if the reading or the text is longer than `max_size`.
  void add(const Entry& entry);

  std::u16string_view reading(const StoredEntry& row) const { return {pool.data() + row.reading, row.reading_size}; }
  std::u16string_view text(const StoredEntry& row) const { return {pool.data() + row.text, row.text_size}; }

  /// Rows with one reading keep their order.
  void sort_by_reading();
};

}  // namespace hohoemi
