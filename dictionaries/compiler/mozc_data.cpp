#include "dictionaries/compiler/mozc_data.h"

#include <algorithm>
#include <map>

#include "dictionaries/compiler/source_bytes.h"
#include "dictionaries/unicode.h"

namespace hohoemi {
namespace {

using Sections = std::map<std::string_view, std::string_view>;
using std::size_t;
using std::string_view;
using std::uint16_t;
using std::uint32_t;

/// Reads forward through bytes.
struct Cursor {
  string_view bytes;
  size_t at = 0;

  bool done() const { return at >= bytes.size(); }
  uint32_t byte() { return value_at<std::uint8_t>(bytes, at++); }

  uint32_t little(int size) {
    uint32_t value = 0;
    for (int index = 0; index < size; ++index) value |= byte() << (8 * index);
    return value;
  }

  string_view take(size_t size) {
    expect_format(at <= bytes.size() && size <= bytes.size() - at, "a part of Mozc's data is cut short");
    at += size;
    return bytes.substr(at - size, size);
  }

  /// The number in a protocol-buffer field: a one-byte tag, then a varint.
  size_t field() {
    byte();
    size_t value = 0;
    for (int shift = 0; shift < 35; shift += 7) {
      const uint32_t part = byte();
      value |= size_t{part & 0x7f} << shift;
      if (part < 0x80) break;
    }
    return value;
  }
};

std::uint64_t big_endian_at(string_view bytes, size_t offset) {
  return __builtin_bswap64(value_at<std::uint64_t>(bytes, offset));
}

std::vector<uint32_t> positions_of(bool value, string_view bits) {
  std::vector<uint32_t> positions;
  for (uint32_t bit = 0; bit < 8 * bits.size(); ++bit) {
    if ((((bits[bit / 8] >> (bit % 8)) & 1) != 0) == value) positions.push_back(bit);
  }
  return positions;
}

/// The data set starts with a magic number, and ends with an index of its sections, the index's size, a hash, and its
/// own size.
Sections find_sections(string_view program) {
  constexpr size_t footer_size = 36;
  constexpr size_t max_index_size = 4000;
  const size_t index_at = program.rfind("\n\004conn");
  expect_format(index_at != string_view::npos, "mozc_server holds no dictionary");
  for (size_t end = index_at + footer_size; end < std::min(program.size(), index_at + max_index_size); ++end) {
    const std::uint64_t size = big_endian_at(program, end - 8);
    if (size > end || size < footer_size || !program.substr(end - size).starts_with("\xefMOZC\r\n")) continue;
    const string_view data = program.substr(end - size, size);
    const size_t index_size = big_endian_at(data, size - footer_size);
    Cursor index{Cursor{data, size - footer_size - index_size}.take(index_size)};
    Sections sections;
    while (!index.done()) {
      Cursor entry{index.take(index.field())};
      const string_view name = entry.take(entry.field());
      Cursor section{data, entry.field()};
      sections[name] = section.take(entry.field());
    }
    return sections;
  }
  expect_format(false, "the dictionary in mozc_server has no footer");
  return {};
}

string_view section(const Sections& sections, string_view name) {
  expect_format(sections.contains(name), "Mozc's data lacks " + std::string(name));
  return sections.at(name);
}

std::u16string string_in(string_view array, size_t number) {
  Cursor cursor{array, value_at<uint32_t>(array, 4 + 8 * number)};
  return to_utf16(cursor.take(value_at<uint32_t>(array, 8 + 8 * number)));
}

/// The keys of a LOUDS trie, by number.
std::vector<std::string> trie_keys(string_view trie) {
  Cursor cursor{trie, 16};
  const auto nodes = positions_of(true, cursor.take(value_at<uint32_t>(trie, 0)));
  const auto terminals = positions_of(true, cursor.take(value_at<uint32_t>(trie, 4)));
  const string_view edges = cursor.take(nodes.size());
  std::vector<std::string> keys;
  for (uint32_t node : terminals) {
    std::string& key = keys.emplace_back();
    for (; node != 0; node = nodes[node] - node - 1) {
      expect_format(node < nodes.size() && nodes[node] - node - 1 < node, "a trie of Mozc's is no tree");
      key += edges[node];
    }
    std::ranges::reverse(key);
  }
  return keys;
}

/// Readings are UTF-8 in which the kana have changed places with ASCII characters.
std::u16string decode_reading(string_view key) {
  struct Swap {
    char16_t first, last, partner;
  };
  std::u16string reading = to_utf16(key);
  for (char16_t& unit : reading) {
    const char16_t stored = unit;
    for (const Swap swap : {Swap{0x01, 0x1f, 0x3041}, Swap{0x40, 0x75, 0x3060}, Swap{0x76, 0x77, 0x30fb}}) {
      const int shift = swap.partner - swap.first;
      if (stored >= swap.first && stored <= swap.last) unit = stored + shift;
      if (stored >= swap.partner && stored <= swap.last + shift) unit = stored - shift;
    }
  }
  return reading;
}

std::u16string decode_text(string_view value) {
  std::u16string text;
  for (Cursor cursor{value}; !cursor.done();) {
    const uint32_t lead = cursor.byte();
    uint32_t code = 0;
    if (lead < 0x4b) {
      code = 0x4e00 + ((lead - 1) << 8) + cursor.byte();
    } else if (lead < 0xfc) {
      code = lead < 0x9f ? 0x3041 + lead - 0x4b : 0x30a1 + lead - 0x9f;
    } else if (lead < 0xff) {
      if (lead != 0xfc) code = cursor.byte() << 8;
      if (lead != 0xfd) code |= cursor.byte();
    } else {
      const uint32_t flags = cursor.byte();
      code = (flags & 0x1f) << 16;
      if ((flags & 0x80) == 0) code |= cursor.byte() << 8;
      if ((flags & 0x40) == 0) code |= cursor.byte();
    }
    if (code > 0xffff) text += static_cast<char16_t>(0xd800 + ((code - 0x10000) >> 10));
    text += static_cast<char16_t>(code > 0xffff ? 0xdc00 + (code & 0x3ff) : code);
  }
  return text;
}

/// The words of one reading. What a token's flags leave out is as in the token before.
void read_tokens(Cursor cursor, std::u16string_view reading, const std::vector<std::string>& values,
                 string_view frequent_classes, EntryRows& words) {
  Entry word{reading};
  std::u16string text;
  for (bool last = false; !last;) {
    const uint32_t lead = cursor.byte();
    const bool crammed = (lead & 0x40) != 0;  // The low bits then belong to the text's number.
    const uint32_t flags = crammed ? 0 : lead;
    if ((flags & 0x0c) == 0) {
      const auto pair = value_at<uint32_t>(frequent_classes, 4 * cursor.byte());
      word.left = pair >> 16;
      word.right = pair & 0xffff;
    } else if ((flags & 0x0c) == 0x04) {
      const uint32_t pair = cursor.little(3);
      word.left = pair & 0xfff;
      word.right = pair >> 12;
    } else if ((flags & 0x0c) == 0x08) {
      word.left = word.right = cursor.little(2);
    }
    const uint32_t high = cursor.byte();
    word.cost = (high & 0x7f) << 8 | (high < 0x80 ? cursor.byte() : 0);
    if ((flags & 3) == 0) {
      const uint32_t number = crammed ? cursor.little(2) | (lead & 0x3f) << 16 : cursor.little(3);
      expect_format(number < values.size(), "a word of Mozc's has no text");
      text = decode_text(values[number]);
    } else if ((flags & 3) != 3) {
      text = (flags & 3) == 1 ? std::u16string(reading) : to_katakana(reading);
    }
    word.text = text;
    const bool misspelt = (flags & 0x10) != 0;
    if (!misspelt) words.add(word);
    last = (lead & 0x80) != 0;
  }
}

EntryRows read_words(string_view dictionary) {
  std::vector<string_view> parts;
  Cursor cursor{dictionary, 8};
  while (const uint32_t size = cursor.little(4)) {
    cursor.take(8);
    parts.push_back(cursor.take((size + 3) / 4 * 4));
  }
  expect_format(parts.size() == 4, "Mozc's dictionary has not four parts");
  const auto values = trie_keys(parts[0]);
  const auto keys = trie_keys(parts[2]);
  const string_view tokens = parts[1];
  const size_t index_size = value_at<uint32_t>(tokens, 0);
  const size_t base_size = value_at<uint32_t>(tokens, 4);
  const size_t step_size = value_at<uint32_t>(tokens, 8);
  const auto starts = positions_of(false, Cursor{tokens, 16}.take(index_size));
  expect_format(starts.size() >= keys.size(), "a reading of Mozc's has no words");
  EntryRows words;
  for (size_t key = 0; key < keys.size(); ++key) {
    const size_t offset = 16 + index_size + base_size * key + step_size * (starts[key] - key);
    read_tokens({tokens, offset}, decode_reading(keys[key]), values, parts[3], words);
  }
  return words;
}

/// Each row has a default cost, and two levels of bits that say where the other costs belong.
std::vector<uint16_t> read_costs(string_view matrix, size_t count) {
  expect_format(value_at<uint16_t>(matrix, 2) == 1 && value_at<uint16_t>(matrix, 6) == count, "Mozc's matrix is new");
  std::vector<uint16_t> costs;
  Cursor cursor{matrix, 8 + 2 * (count + count % 2)};
  for (size_t row = 0; row < count; ++row) {
    costs.resize(costs.size() + count, value_at<uint16_t>(matrix, 8 + 2 * row));
    const size_t bits_size = cursor.little(2);
    const size_t values_size = cursor.little(2);
    const auto chunks = positions_of(true, cursor.take(((count + 7) / 8 + 31) / 32 * 4));
    const auto bits = positions_of(true, cursor.take(bits_size));
    Cursor values{cursor.take(values_size)};
    for (const uint32_t bit : bits) costs.at(row * count + chunks.at(bit / 8) * 8 + bit % 8) = values.little(2);
  }
  return costs;
}

std::vector<uint16_t> read_connections(const Sections& sections, size_t count) {
  std::vector<uint16_t> costs = read_costs(section(sections, "conn"), count);
  const string_view penalties = section(sections, "bdry");
  const string_view left_groups = section(sections, "segmenter_ltable");
  const string_view right_groups = section(sections, "segmenter_rtable");
  const string_view breaks = section(sections, "segmenter_bitarray");
  const size_t groups = Cursor{section(sections, "segmenter_sizeinfo")}.field();
  for (size_t before = 0; before < count; ++before) {
    for (size_t after = 0; after < count; ++after) {
      int cost = costs[before * count + after];
      if (before == edge_class) cost += value_at<uint16_t>(penalties, 4 * after);
      if (after == edge_class) cost += value_at<uint16_t>(penalties, 4 * before + 2);
      const size_t bit =
          value_at<uint16_t>(left_groups, 2 * before) + groups * value_at<uint16_t>(right_groups, 2 * after);
      const bool breaks_phrase = ((value_at<std::uint8_t>(breaks, bit / 8) >> (bit % 8)) & 1) != 0;
      costs[before * count + after] =
          std::min<int>(cost, max_cost) | (breaks_phrase ? Connections::phrase_break_bit : 0);
    }
  }
  return costs;
}

WordClass class_named(const Sections& sections, std::u16string_view name) {
  const string_view rows = section(sections, "user_pos_token");
  for (size_t at = 0; at < rows.size(); at += 8) {
    if (string_in(section(sections, "user_pos_string"), value_at<uint16_t>(rows, at)) == name) {
      return value_at<uint16_t>(rows, at + 6);
    }
  }
  expect_format(false, "Mozc's data lacks a part of speech");
  return 0;
}

EntryRows read_characters(const Sections& sections) {
  struct Kind {
    std::string name;
    size_t row_size;
  };
  EntryRows characters;
  for (const Kind& kind : {Kind{"single_kanji", 8}, Kind{"symbol", 24}, Kind{"emoji", 28}}) {
    const string_view rows = section(sections, kind.name + "_token");
    const string_view strings = section(sections, kind.name + "_string");
    expect_format(rows.size() % kind.row_size == 0, "Mozc's " + kind.name + " table is new");
    for (size_t at = 0; at < rows.size(); at += kind.row_size) {
      const std::u16string reading = string_in(strings, value_at<uint32_t>(rows, at));
      const std::u16string texts = string_in(strings, value_at<uint32_t>(rows, at + 4));
      for (std::u16string_view rest = texts; !rest.empty() && !reading.empty();) {
        const size_t size = kind.name == "single_kanji" ? first_character_size(rest) : rest.size();
        characters.add({reading, rest.substr(0, size)});
        rest.remove_prefix(size);
      }
    }
  }
  return characters;
}

}  // namespace

MozcData read_mozc(const std::filesystem::path& server) {
  const std::string program = read_source(server, "the package mozc-server");
  const Sections sections = find_sections(program);
  const auto count = value_at<uint16_t>(section(sections, "conn"), 4);
  MozcData data{
      {count, class_named(sections, u"名詞"), class_named(sections, u"数"), class_named(sections, u"記号"), 0},
      read_words(section(sections, "dict")),
      read_characters(sections),
      read_connections(sections, count)};
  // These classes connect to everything at no cost: they serve features of Mozc's that we do not have.
  const WordClass shortcut = class_named(sections, u"短縮よみ");
  const WordClass suggestion = class_named(sections, u"サジェストのみ");
  std::erase_if(data.words.rows, [&](const StoredEntry& row) {
    expect_format(row.left < count && row.right < count, "a word of Mozc's has no class");
    if (data.words.reading(row) == u"。" && data.words.text(row) == u"。") data.classes.full_stop = row.left;
    return row.left == shortcut || row.left == suggestion || row.reading_size == 0 || row.text_size == 0;
  });
  expect_format(data.words.rows.size() > 500'000 && data.characters.rows.size() > 10'000 && data.classes.full_stop != 0,
                "Mozc's data has too few words");
  return data;
}

}  // namespace hohoemi
