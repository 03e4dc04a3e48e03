#include <marisa.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <unordered_map>

#include "core/strings.h"
#include "dictionaries/compiler/compile.h"
#include "dictionaries/compiler/source_bytes.h"
#include "dictionaries/trigram.h"
#include "dictionaries/unicode.h"

namespace hohoemi {
namespace {

/// A model as its source numbers the words. Logarithms are natural.
struct SourceModel {
  struct Gram {
    std::array<std::uint32_t, 3> words;  ///< In the order of the text; unused places hold 0.
    float log_probability;
    float log_backoff;
  };

  std::vector<std::u16string> keys;
  std::vector<std::u16string> spellings;   ///< Empty, or one for each key.
  std::array<std::vector<Gram>, 3> grams;  ///< By length, less one.
};

std::int16_t stored_logarithm(float nats) {
  return static_cast<std::int16_t>(std::lround(std::clamp(nats / Trigram::nats_per_unit, -32000.F, 32000.F)));
}

Trigram::GramRow stored_gram(const SourceModel::Gram& gram, std::size_t length) {
  return {gram.words[length - 1], stored_logarithm(gram.log_probability), stored_logarithm(gram.log_backoff)};
}

void write_trigram(const std::filesystem::path& file, SourceModel model) {
  std::vector<std::uint32_t> order(model.keys.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::uint32_t word) { return std::u16string_view(model.keys[word]); });
  std::vector<std::uint32_t> rank(order.size());
  for (std::uint32_t place = 0; place < order.size(); ++place) rank[order[place]] = place;
  for (std::size_t length = 1; length <= 3; ++length) {
    auto& grams = model.grams[length - 1];
    for (auto& gram : grams) {
      for (std::uint32_t& word : std::span(gram.words).first(length)) word = rank.at(word);
    }
    std::ranges::sort(grams, {}, [](const SourceModel::Gram& gram) {
      return std::uint64_t{gram.words[0]} << 42 | std::uint64_t{gram.words[1]} << 21 | gram.words[2];
    });
  }
  const auto& [unigrams, pairs, triples] = model.grams;
  std::vector<Trigram::WordRow> words;
  std::u16string keys;
  std::u16string spellings;
  std::vector<Trigram::GramRow> bigrams;
  std::vector<Trigram::GramRow> trigrams;
  std::vector<std::uint32_t> first_trigrams;
  for (std::uint32_t word = 0; word < order.size(); ++word) {
    const Trigram::GramRow unigram = stored_gram(unigrams.at(word), 1);
    words.push_back({static_cast<std::uint32_t>(keys.size()), static_cast<std::uint32_t>(bigrams.size()),
                     unigram.log_probability, unigram.log_backoff});
    keys += model.keys[order[word]];
    if (!model.spellings.empty()) spellings += model.spellings[order[word]];
    while (bigrams.size() < pairs.size() && pairs[bigrams.size()].words[0] == word) {
      bigrams.push_back(stored_gram(pairs[bigrams.size()], 2));
      first_trigrams.push_back(trigrams.size());
      while (trigrams.size() < triples.size() && triples[trigrams.size()].words[0] == word &&
             triples[trigrams.size()].words[1] == bigrams.back().word) {
        trigrams.push_back(stored_gram(triples[trigrams.size()], 3));
      }
    }
  }
  expect_format(trigrams.size() == triples.size() && triples.size() > 100'000,
                "trigrams are missing or have no bigram");
  words.push_back({static_cast<std::uint32_t>(keys.size()), static_cast<std::uint32_t>(bigrams.size()), 0, 0});
  first_trigrams.push_back(trigrams.size());
  write_dictionary(file, {bytes_of(words), bytes_of(keys), bytes_of(spellings), bytes_of(bigrams),
                          bytes_of(first_trigrams), bytes_of(trigrams)});
}

/// libkkc keeps its words, `reading/text`, in a MARISA trie, and its n-grams in arrays of packed rows.
SourceModel read_kkc(const std::filesystem::path& folder) {
  const auto read = [&](const char* name) { return read_source(folder / name, "the package libkkc-data"); };
  const auto nats = [](std::string_view rows, std::size_t at) {
    return value_at<std::uint16_t>(rows, at) * (-8 * std::log(10.F) / 0xffff);
  };
  const std::string index = read("data.1gram.index");
  marisa::Trie trie;
  trie.map(index.data(), index.size());
  SourceModel model;
  model.keys.resize(trie.num_keys());
  marisa::Agent agent;
  agent.set_query("");
  while (trie.predictive_search(agent)) {
    const std::u16string key = to_utf16({agent.key().ptr(), agent.key().length()});
    const std::size_t slash = key.find(u'/', 1);
    model.keys.at(agent.key().id()) =
        slash == std::u16string::npos ? key : key.substr(slash + 1) + u'\t' + key.substr(0, slash);
  }
  auto& [unigrams, pairs, triples] = model.grams;
  std::string rows = read("data.1gram");
  for (std::uint32_t word = 0; word < model.keys.size(); ++word) {
    unigrams.push_back({{word}, nats(rows, 6 * word), nats(rows, 6 * word + 2)});
  }
  rows = read("data.2gram");
  for (std::size_t at = 0; at < rows.size(); at += 12) {
    pairs.push_back({{value_at<std::uint32_t>(rows, at + 4), value_at<std::uint32_t>(rows, at)},
                     nats(rows, at + 8),
                     nats(rows, at + 10)});
  }
  rows = read("data.3gram");
  for (std::size_t at = 0; at < rows.size(); at += 10) {
    const auto& pair = pairs.at(value_at<std::uint32_t>(rows, at + 4)).words;
    triples.push_back({{pair[0], pair[1], value_at<std::uint32_t>(rows, at)}, nats(rows, at + 8), 0});
  }
  return model;
}

/// PocketSphinx keeps a trie that runs from the last word back, in bit-packed rows with quantised logarithms.
SourceModel read_sphinx(std::string_view bytes) {
  expect_format(bytes.starts_with("Trie Language Model\3"), "the English model is no trigram trie");
  const std::size_t word_count = value_at<std::uint32_t>(bytes, 20);
  const std::size_t pair_count = value_at<std::uint32_t>(bytes, 24);
  const std::size_t triple_count = value_at<std::uint32_t>(bytes, 28);
  const std::size_t word_bits = std::bit_width(word_count);
  const std::size_t link_bits = std::bit_width(triple_count);
  const std::size_t pair_bits = word_bits + 32 + link_bits;
  const std::size_t triple_bits = word_bits + 16;
  constexpr std::size_t levels_at = 36;
  constexpr std::size_t levels = 65536;
  constexpr std::size_t words_at = levels_at + 3 * levels * sizeof(float);
  const std::size_t pairs_at = words_at + 12 * (word_count + 1);
  const std::size_t triples_at = pairs_at + ((pair_count + 1) * pair_bits + 7) / 8 + 8;
  const std::size_t keys_at = triples_at + ((triple_count + 1) * triple_bits + 7) / 8 + 8 + 4;
  const auto nats = [&](std::size_t at) { return static_cast<float>(value_at<float>(bytes, at) * std::log(1.0001)); };
  const auto field = [&](std::size_t bit, std::size_t width) {
    return static_cast<std::uint32_t>((value_at<std::uint64_t>(bytes, bit / 8) >> (bit % 8)) & ((1ULL << width) - 1));
  };
  const auto level = [&](std::size_t table, std::size_t bit) {
    return nats(levels_at + sizeof(float) * (table * levels + field(bit, 16)));
  };
  SourceModel model;
  expect_format(keys_at < bytes.size(), "the English model is cut short");
  for (const std::string& key : split(bytes.substr(keys_at), '\0')) model.keys.push_back(to_utf16(key));
  expect_format(model.keys.size() == word_count + 1, "the English model has the wrong number of words");
  model.keys.pop_back();
  for (std::uint32_t last = 0; last < word_count; ++last) {
    const std::size_t row = words_at + 12 * last;
    model.grams[0].push_back({{last}, nats(row), nats(row + 4)});
    for (auto pair = value_at<std::uint32_t>(bytes, row + 8); pair < value_at<std::uint32_t>(bytes, row + 20); ++pair) {
      const std::size_t bit = 8 * pairs_at + pair * pair_bits;
      const std::uint32_t middle = field(bit, word_bits);
      model.grams[1].push_back({{middle, last}, level(0, bit + word_bits + 16), level(1, bit + word_bits)});
      const std::size_t link = bit + word_bits + 32;
      for (auto triple = field(link, link_bits); triple < field(link + pair_bits, link_bits); ++triple) {
        const std::size_t start = 8 * triples_at + triple * triple_bits;
        model.grams[2].push_back({{field(start, word_bits), middle, last}, level(2, start + word_bits), 0});
      }
    }
  }
  return model;
}

/// A word has capitals only if the list never spells it without: "Monday", but "may".
void add_spellings(SourceModel& model, std::string_view list) {
  std::unordered_map<std::u16string, std::u16string> spellings;
  for (const std::string& line : split(list, '\n')) {
    const std::u16string word = to_utf16(line);
    std::u16string& spelling = spellings[to_lower_case(word)];
    spelling = std::max(spelling, word);
  }
  for (const std::u16string& key : model.keys) {
    const auto known = spellings.find(key);
    std::u16string& spelling = model.spellings.emplace_back(known == spellings.end() ? key : known->second);
    if (key == u"i" || key.starts_with(u"i'")) spelling.front() = u'I';
  }
}

}  // namespace

void compile_japanese_trigram(const std::filesystem::path& folder, const std::filesystem::path& model) {
  write_trigram(folder / Trigram::japanese_file, read_kkc(model));
}

void compile_english_trigram(const std::filesystem::path& folder, const std::filesystem::path& model,
                             const std::filesystem::path& spellings) {
  SourceModel source = read_sphinx(read_source(model, "the package pocketsphinx-en-us"));
  add_spellings(source, read_source(spellings, "the package wamerican"));
  write_trigram(folder / Trigram::english_file, std::move(source));
}

}  // namespace hohoemi
