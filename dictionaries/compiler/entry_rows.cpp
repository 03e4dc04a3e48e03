#include "dictionaries/compiler/entry_rows.h"

#include <algorithm>

#include "dictionaries/compiler/source_bytes.h"

namespace hohoemi {

void EntryRows::add(const Entry& entry) {
  expect_format(entry.reading.size() <= max_size && entry.text.size() <= max_size, "a word is too long");
  const auto store = [this](std::u16string_view units) {
    pool += units;
    return static_cast<std::uint32_t>(pool.size() - units.size());
  };
  StoredEntry row{0,
                  0,
                  static_cast<std::uint8_t>(entry.reading.size()),
                  static_cast<std::uint8_t>(entry.text.size()),
                  entry.left,
                  entry.right,
                  entry.cost};
  row.reading = !rows.empty() && reading(rows.back()) == entry.reading ? rows.back().reading : store(entry.reading);
  if (entry.text == entry.reading) {
    row.text = row.reading;
  } else {
    row.text = !rows.empty() && text(rows.back()) == entry.text ? rows.back().text : store(entry.text);
  }
  rows.push_back(row);
}

void EntryRows::sort_by_reading() {
  std::ranges::stable_sort(rows, {}, [this](const StoredEntry& row) { return reading(row); });
  // Neighbours in the table become neighbours in the pool, so that a look-up touches few pages.
  EntryRows sorted;
  for (const StoredEntry& row : rows) sorted.add({reading(row), text(row), row.left, row.right, row.cost});
  *this = std::move(sorted);
}

}  // namespace hohoemi
