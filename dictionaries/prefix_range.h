#pragma once

#include <cstdint>
#include <string_view>

namespace hohoemi {

/// The rows of a sorted table whose keys share their first `depth` units: a node of the trie that the table implies.
/// The rows whose keys end there come first.
struct PrefixRange {
  std::uint32_t first = 0;
  std::uint32_t last = 0;  ///< One past the end.
  std::uint32_t depth = 0;

  static PrefixRange whole(std::size_t rows) { return {0, static_cast<std::uint32_t>(rows), 0}; }

  bool empty() const { return first == last; }
  std::uint32_t size() const { return last - first; }

  /// The child for `unit`. `key_of(row)` gives a row's key.
  template <typename KeyOf>
  PrefixRange child(char16_t unit, const KeyOf& key_of) const {
    const std::uint32_t begin = first_from(first, unit, key_of);
    const bool found = begin != last && unit_of(key_of(begin)) == unit;
    return {begin, found ? first_from(begin + 1, unit + 1, key_of) : begin, depth + 1};
  }

  template <typename KeyOf>
  PrefixRange descendant(std::u16string_view units, const KeyOf& key_of) const {
    PrefixRange range = *this;
    for (const char16_t unit : units) range = range.child(unit, key_of);
    return range;
  }

  /// The rows whose keys end here.
  template <typename KeyOf>
  PrefixRange complete(const KeyOf& key_of) const {
    std::uint32_t end = first;
    while (end != last && key_of(end).size() == depth) ++end;
    return {first, end, depth};
  }

 private:
  int unit_of(std::u16string_view key) const { return key.size() > depth ? key[depth] : -1; }

  template <typename KeyOf>
  std::uint32_t first_from(std::uint32_t low, int unit, const KeyOf& key_of) const {
    for (std::uint32_t high = last; low < high;) {
      const std::uint32_t middle = low + (high - low) / 2;
      if (unit_of(key_of(middle)) < unit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
};

}  // namespace hohoemi
