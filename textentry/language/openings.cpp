#include "textentry/language/openings.h"

#include <algorithm>
#include <cmath>

#include "dictionaries/unicode.h"

namespace hohoemi {
namespace {

constexpr std::size_t japanese_context_size = 24;
constexpr std::size_t english_context_size = 80;
constexpr float unknown_word_probability = 1e-12;
constexpr float opening_margin = 5;

std::u16string_view last_units(std::u16string_view text, std::size_t size) {
  return text.substr(text.size() - std::min(text.size(), size));
}

}  // namespace

std::vector<Opening> openings_after(const WordModel& model, std::u16string_view before) {
  Opening start{model.sentence_start(), 0, true};
  if (model.lexicon() == nullptr) {
    for (const Token& token : split_english(last_units(before, english_context_size))) {
      start = {model.then(start.history, model.word_for(token)), 0, is_sentence_end(token.text)};
    }
    return {start};
  }
  before = last_units(before, japanese_context_size);
  before = last_units(before, std::find_if(before.rbegin(), before.rend(), ends_sentence) - before.rbegin());
  before = last_units(before, before.size() - (before.find_last_of(u" 　") + 1));
  if (before.empty()) return {start};
  std::vector<Opening> openings;
  for (const auto& tokens : split_unfinished_japanese(*model.lexicon(), before, model.word_finder())) {
    Opening& opening = openings.emplace_back(Opening{start.history});
    for (const Token& token : tokens) {
      const Word word = model.word_for(token);
      const float probability = WordModel::Next(model, opening.history).probability(word);
      opening.log_probability += std::log(probability > 0 ? probability : unknown_word_probability);
      opening.history = model.then(opening.history, word);
    }
  }
  std::ranges::stable_sort(openings, std::greater(), &Opening::log_probability);
  const float best = openings.front().log_probability;
  for (Opening& opening : openings) opening.log_probability -= best;
  std::erase_if(openings, [](const Opening& opening) { return opening.log_probability < -opening_margin; });
  return openings;
}

}  // namespace hohoemi
