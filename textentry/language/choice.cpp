#include "textentry/language/choice.h"

#include <algorithm>

namespace hohoemi {
namespace {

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

}  // namespace

std::vector<Continuation> most_useful(std::vector<Continuation> continuations, std::size_t count) {
  const std::vector<Continuation> all = merged_by_text(std::move(continuations));
  std::vector<std::vector<std::size_t>> served(all.size());
  for (std::size_t index = 0; index < all.size(); ++index) {
    for (std::size_t other = index; other < all.size() && all[other].text.starts_with(all[index].text); ++other) {
      if (all[other].reading.starts_with(all[index].reading)) served[index].push_back(other);
    }
  }
  std::vector<double> saved(all.size());
  std::vector<bool> taken(all.size());
  std::vector<Continuation> chosen;
  while (chosen.size() < count) {
    std::size_t best = all.size();
    double best_gain = -1;
    for (std::size_t index = 0; index < all.size(); ++index) {
      if (taken[index] || all[index].saving == 0) continue;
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
    chosen.back().probability = 0;
    for (const auto other : served[best]) {
      saved[other] = std::max(saved[other], all[best].saving);
      chosen.back().probability += all[other].probability;
    }
  }
  return chosen;
}

}  // namespace hohoemi
