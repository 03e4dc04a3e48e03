#include "textentry/language/choice.h"

#include <algorithm>

namespace hohoemi {
namespace {

constexpr double least_letters_within_word = 2;
constexpr double fragment_share = 0.88;

/// Sorted by text. Each text keeps its likeliest reading.
std::vector<Continuation> merged_by_text(std::vector<Continuation> all) {
  std::ranges::stable_sort(all, [](const Continuation& a, const Continuation& b) {
    const int order = a.text.compare(b.text);
    return order != 0 ? order < 0 : a.probability > b.probability;
  });
  std::vector<Continuation> merged;
  for (Continuation& next : all) {
    if (merged.empty() || merged.back().text != next.text) {
      merged.push_back(std::move(next));
    } else {
      merged.back().probability += next.probability;
    }
  }
  return merged;
}

/// Nobody takes そ on the way to そんな, but they do take ありがとう whether or not ありがとうございます is one word.
bool serves(const Continuation& offered, const Continuation& wanted) {
  const bool at_word_end = std::ranges::find(wanted.word_ends, offered.text.size()) != wanted.word_ends.end();
  return wanted.reading.starts_with(offered.reading) && (at_word_end || offered.letters >= least_letters_within_word);
}

/// Whether a continuation almost always goes on with one character, as ありがとうござい does.
bool is_fragment(const std::vector<Continuation>& all, const std::vector<std::size_t>& served, double whole) {
  const std::size_t size = all[served.front()].text.size();
  double run = 0;
  for (std::size_t place = 1; place < served.size(); ++place) {
    const Continuation& longer = all[served[place]];
    if (place > 1 && longer.text[size] != all[served[place - 1]].text[size]) run = 0;
    run += longer.probability;
    if (run > fragment_share * whole) return true;
  }
  return false;
}

}  // namespace

std::vector<Continuation> most_useful(std::vector<Continuation> continuations, std::size_t count) {
  const std::vector<Continuation> all = merged_by_text(std::move(continuations));
  std::vector<std::vector<std::size_t>> served(all.size());
  for (std::size_t index = 0; index < all.size(); ++index) {
    for (std::size_t other = index; other < all.size() && all[other].text.starts_with(all[index].text); ++other) {
      if (serves(all[index], all[other])) served[index].push_back(other);
    }
  }
  std::vector<double> wholes(all.size());
  for (std::size_t index = 0; index < all.size(); ++index) {
    for (const auto other : served[index]) wholes[index] += all[other].probability;
  }
  std::vector<bool> taken(all.size());
  for (std::size_t index = 0; index < all.size(); ++index) {
    taken[index] = all[index].saving == 0 || (all[index].letters > 0 && is_fragment(all, served[index], wholes[index]));
  }
  std::vector<double> saved(all.size());
  std::vector<Continuation> chosen;
  while (chosen.size() < count) {
    std::size_t best = all.size();
    double best_gain = -1;
    for (std::size_t index = 0; index < all.size(); ++index) {
      if (taken[index]) continue;
      double gain = 0;
      for (const auto other : served[index]) {
        gain += all[other].probability * std::max(0.0, all[index].saving - saved[other]);
      }
      if (gain > best_gain) {
        best = index;
        best_gain = gain;
      }
    }
    if (best == all.size()) break;
    taken[best] = true;
    chosen.push_back(all[best]);
    chosen.back().probability = wholes[best];
    for (const auto other : served[best]) saved[other] = std::max(saved[other], all[best].saving);
  }
  return chosen;
}

}  // namespace hohoemi
