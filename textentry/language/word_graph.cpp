#include "textentry/language/word_graph.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <limits>
#include <queue>
#include <set>

#include "dictionaries/unicode.h"

namespace hohoemi {
namespace {

constexpr std::size_t max_states = 10;
constexpr float written_weight = 0.3;
constexpr float mozc_weight = 0.3;
constexpr float spelling_weight = 0.4;
constexpr float least_word_probability = 1e-30;

/// A caregiver's spelling of a name must beat the usual one. A short reading is too often part of other words.
float imported_word_nats(const Entry& word) { return std::min(5.F, 2.F * (word.reading.size() - 1)); }

/// The paths to one place that end in the same two words, and so have the same future.
struct GraphState {
  struct Arc {
    const GraphState* from;
    const Word* word;
    float score;
  };

  std::uint64_t key = 0;
  float score = std::numeric_limits<float>::lowest();
  History history;
  WrittenStyle::Recent recent = WrittenStyle::nothing;
  std::vector<Arc> arcs;
};

class WordGraph {
 public:
  WordGraph(const WordModel& model, const WrittenStyle& style, const History& history, std::u16string_view reading,
            const LatticeOptions& options)
      : model_(model),
        style_(style),
        options_(options),
        words_(likely_words(model, history.trail.last_class(), reading, options)),
        states_(reading.size() + 1) {
    states_[0].push_back({0, 0, history});
    for (std::size_t at = 0; at < reading.size(); ++at) extend(at);
  }

  /// A* from the end. The best score to each state is known exactly, so paths come out in order.
  std::vector<Conversion> best(std::size_t count) const {
    struct Tail {
      const GraphState* state;
      const Word* word;  // The one after the state.
      const Tail* rest;
      float score;
      std::uint64_t text_hash;
    };
    std::deque<Tail> tails;
    std::priority_queue<std::pair<float, std::size_t>> waiting;
    const auto add = [&](const Tail& tail) {
      waiting.emplace(tail.state->score + tail.score, tails.size());
      tails.push_back(tail);
    };
    for (const GraphState& last : states_.back()) add({&last, nullptr, nullptr, end_score(last), empty_text_hash});
    std::set<std::pair<const GraphState*, std::uint64_t>> followed;
    std::vector<Conversion> conversions;
    while (!waiting.empty() && conversions.size() < count) {
      const Tail& tail = tails[waiting.top().second];
      waiting.pop();
      if (!followed.emplace(tail.state, tail.text_hash).second) continue;
      for (const GraphState::Arc& arc : tail.state->arcs) {
        const std::u16string reversed(arc.word->entry.text.rbegin(), arc.word->entry.text.rend());
        add({arc.from, arc.word, &tail, tail.score + arc.score, hash_text(reversed, tail.text_hash)});
      }
      if (!tail.state->arcs.empty()) continue;
      Conversion& found = conversions.emplace_back(Conversion{{}, {}, tail.score});
      for (const Tail* step = &tail; step->word != nullptr; step = step->rest) {
        found.text += step->word->entry.text;
        found.words.push_back(*step->word);
      }
    }
    return conversions;
  }

 private:
  /// The everyday model, steadied by Mozc's own costs.
  static float blend(float probability, int mozc_cost) {
    const float everyday = std::log(std::max(probability, least_word_probability));
    return (1 - mozc_weight) * everyday - mozc_weight * mozc_cost / cost_per_nat;
  }

  float end_score(const GraphState& state) const {
    if (options_.one_phrase) return 0;
    return blend(WordModel::Next(model_, state.history).end_probability(),
                 model_.lexicon()->after(state.history.trail.last_class()).cost(edge_class));
  }

  void extend(std::size_t at) {
    std::vector<GraphState>& here = states_[at];
    if (words_[at].empty()) return;
    std::ranges::stable_sort(here, std::greater(), &GraphState::score);
    if (here.size() > max_states) here.resize(max_states);
    std::vector<std::vector<std::uint32_t>> pieces;
    std::vector<float> spelling_scores;
    for (const Word& word : words_[at]) {
      pieces.push_back(style_.pieces(word.entry));
      spelling_scores.push_back(spelling_weight * std::log(model_.spelling_share(word.entry)));
      if (model_.is_imported(word)) spelling_scores.back() += imported_word_nats(word.entry);
    }
    for (const GraphState& from : here) {
      const WordModel::Next next(model_, from.history);
      const Connections connections = model_.lexicon()->after(from.history.trail.last_class());
      for (std::size_t index = 0; index < words_[at].size(); ++index) {
        const Word& word = words_[at][index];
        const float probability = next.probability(word);
        WrittenStyle::Recent recent = from.recent;
        const float written = style_.log_probability(recent, pieces[index]);
        // What the user has chosen before, or only the lists know, is not for the other models to judge.
        float score = (1 + written_weight) * std::log(std::max(probability, least_word_probability));
        const float blended =
            blend(probability, connections.cost(word.entry.left) + word.entry.cost) + written_weight * written;
        const bool vouched = model_.is_used(word) || word.entry.cost == max_cost;
        score = (vouched ? std::max(score, blended) : blended) + spelling_scores[index];
        score -= options_.penalty(at, connections, word.entry.left);
        arrive_at(at + word.entry.reading.size(), {&from, &word, score}, recent);
      }
    }
  }

  void arrive_at(std::size_t end, const GraphState::Arc& arc, const WrittenStyle::Recent& recent) {
    const History history = model_.then(arc.from->history, *arc.word);
    const std::uint64_t key = history.trail.key(Order::two_words) + history.trail.last_class();
    auto state = std::ranges::find(states_[end], key, &GraphState::key);
    if (state == states_[end].end()) state = states_[end].insert(state, {key});
    state->arcs.push_back(arc);
    if (arc.from->score + arc.score > state->score) {
      state->score = arc.from->score + arc.score;
      state->history = history;
      state->recent = recent;
    }
  }

  const WordModel& model_;
  const WrittenStyle& style_;
  LatticeOptions options_;
  std::vector<std::vector<Word>> words_;
  std::vector<std::vector<GraphState>> states_;
};

}  // namespace

std::vector<Conversion> best_conversions(const WordModel& model, const WrittenStyle& style, const History& history,
                                         std::u16string_view reading, const LatticeOptions& options,
                                         std::size_t count) {
  return WordGraph(model, style, history, reading, options).best(count);
}

}  // namespace hohoemi
