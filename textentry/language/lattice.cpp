#include "textentry/language/lattice.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "textentry/language/emissions.h"

namespace hohoemi {
namespace {

constexpr std::size_t max_junctions = 32;
constexpr int junction_margin = 7000;
/// The class bigram does not see where the user has used a word, so it must not rule that word out.
constexpr int used_word_bonus = 1500;
constexpr int unreachable = std::numeric_limits<int>::max() / 4;

/// The best ways to and from one place, for one class of the word that ends there.
struct Junction {
  WordClass right;
  int forward;
  int backward = unreachable;
  Connections connections;
};

struct LatticeNode {
  Word word;
  int cost;
  int forward;  // With its own cost.
  int through = unreachable;
};

void arrive(std::vector<Junction>& junctions, WordClass right, int forward) {
  const auto known = std::ranges::find(junctions, right, &Junction::right);
  if (known == junctions.end()) {
    junctions.push_back({right, forward, unreachable, Connections()});
  } else {
    known->forward = std::min(known->forward, forward);
  }
}

void keep_best_junctions(std::vector<Junction>& junctions, const Lexicon& lexicon) {
  std::ranges::stable_sort(junctions, {}, &Junction::forward);
  while (junctions.size() > max_junctions || junctions.back().forward > junctions.front().forward + junction_margin) {
    junctions.pop_back();
  }
  for (Junction& junction : junctions) junction.connections = lexicon.after(junction.right);
}

}  // namespace

std::vector<std::vector<Word>> likely_words(const WordModel& model, WordClass before, std::u16string_view reading,
                                            const LatticeOptions& options) {
  const Emissions exact(Slips{.marks = false});
  const auto step = [&](std::size_t at, const Junction& from, WordClass to) {
    return from.connections.cost(to) + static_cast<int>(cost_per_nat * options.penalty(at, from.connections, to));
  };
  std::vector<std::vector<Junction>> junctions(reading.size() + 1);
  std::vector<std::vector<LatticeNode>> nodes(reading.size());
  arrive(junctions[0], before, 0);
  for (std::size_t at = 0; at < reading.size(); ++at) {
    if (junctions[at].empty()) continue;
    keep_best_junctions(junctions[at], *model.lexicon());
    const std::size_t limit = at < options.boundary ? options.boundary : reading.size();
    for (const Matches::Whole& match : match_words(model, exact, reading.substr(at, limit - at)).whole) {
      int cost = model.cost_of(match.word);
      if (cost == max_cost) continue;
      if (model.is_used(match.word)) cost = std::max(0, cost - used_word_bonus);
      int best = unreachable;
      for (const Junction& from : junctions[at])
        best = std::min(best, from.forward + step(at, from, match.word.entry.left));
      nodes[at].push_back({match.word, cost, best + cost});
      arrive(junctions[at + match.size], match.word.entry.right, best + cost);
    }
  }
  keep_best_junctions(junctions.back(), *model.lexicon());
  int best = unreachable;
  for (Junction& last : junctions.back()) {
    last.backward = last.connections.cost(edge_class);
    best = std::min(best, last.forward + last.backward);
  }
  std::vector<std::vector<Word>> words(reading.size());
  for (std::size_t at = reading.size(); at-- > 0;) {
    for (LatticeNode& node : nodes[at]) {
      const auto& ends = junctions[at + node.word.entry.reading.size()];
      const auto end = std::ranges::find(ends, node.word.entry.right, &Junction::right);
      if (end == ends.end() || node.forward + end->backward > best + options.margin * cost_per_nat) continue;
      node.through = node.forward + end->backward;
      for (Junction& from : junctions[at]) {
        from.backward = std::min(from.backward, step(at, from, node.word.entry.left) + node.cost + end->backward);
      }
    }
    std::erase_if(nodes[at], [](const LatticeNode& node) { return node.through == unreachable; });
    std::ranges::stable_sort(nodes[at], {}, &LatticeNode::through);
    for (const LatticeNode& node : nodes[at]) {
      if (words[at].size() < options.width || node.through == best) words[at].push_back(node.word);
    }
  }
  return words;
}

}  // namespace hohoemi
