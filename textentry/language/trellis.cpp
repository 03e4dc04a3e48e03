#include "textentry/language/trellis.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "dictionaries/unicode.h"

namespace hohoemi {
namespace {

constexpr std::size_t trellis_width = 8;
constexpr std::size_t narrow_trellis_width = 3;
constexpr std::size_t last_column_width = 120;
/// Columns further than this from the end are narrow: they seldom change the outcome.
constexpr std::size_t wide_columns = 12;
constexpr double trellis_margin = 7;
constexpr double last_column_margin = 14;

}  // namespace

Trellis::Trellis(const WordModel& model, const Emissions& emissions, const std::vector<Opening>& openings,
                 std::u16string_view typed)
    : model_(&model), columns_(typed.size() + 1), best_(columns_.size(), std::numeric_limits<double>::lowest()) {
  for (const Opening& opening : openings) {
    columns_[0].paths.push_back({nullptr, {}, opening.log_probability, empty_text_hash, opening.history});
  }
  for (std::size_t at = 0; at < typed.size(); ++at) {
    Column& column = columns_[at];
    if (at > 0 && model.lexicon() == nullptr) column.paths.clear();  // English is typed one word at a time.
    if (at > 0) settle(column, typed.size() - at > wide_columns ? narrow_trellis_width : trellis_width);
    if (column.paths.empty()) continue;
    for (const Path& path : column.paths) column.next.emplace_back(model, path.history).tabulate();
    Matches matches = match_words(model, emissions, typed.substr(at));
    extend(at, matches.whole);
    column.begun = std::move(matches.begun);
    column.begun_rare = std::move(matches.begun_rare);
    if (column.begun.empty() && column.begun_rare.empty()) column.next.clear();
  }
  if (!typed.empty()) settle(columns_.back(), last_column_width);
}

void Trellis::settle(Column& column, std::size_t width) const {
  std::vector<Path> arrivals = std::move(column.paths);
  std::vector<const Path*> order;
  order.reserve(arrivals.size());
  for (const Path& path : arrivals) order.push_back(&path);
  std::ranges::stable_sort(order, std::greater(), &Path::log_probability);
  order.resize(std::min(order.size(), 4 * width));
  column.paths.clear();
  for (const Path* arrival : order) {
    if (&column != &columns_.back() && arrival->log_probability < order[0]->log_probability - trellis_margin) break;
    const std::uint64_t hash = hash_text(arrival->word.entry.text, arrival->before->text_hash);
    const auto same = std::ranges::find_if(column.paths, [&](const Path& path) {
      return path.text_hash == hash && path.word.entry.right == arrival->word.entry.right;
    });
    if (same != column.paths.end()) {
      same->log_probability += std::log1p(std::exp(arrival->log_probability - same->log_probability));
    } else if (column.paths.size() < width) {
      column.paths.push_back({arrival->before, arrival->word, arrival->log_probability, hash,
                              model_->then(arrival->before->history, arrival->word)});
    }
  }
  std::ranges::stable_sort(column.paths, std::greater(), &Path::log_probability);
}

void Trellis::extend(std::size_t at, const std::vector<Matches::Whole>& matches) {
  const Column& column = columns_[at];
  for (std::size_t index = 0; index < column.paths.size(); ++index) {
    const Path& from = column.paths[index];
    for (const Matches::Whole& match : matches) {
      const float probability = column.next[index].probability(match.word);
      if (probability == 0) continue;
      const std::size_t end = at + match.size;
      const double log_probability = from.log_probability + std::log(static_cast<double>(probability) * match.emission);
      if (log_probability < best_[end] - (end + 1 == columns_.size() ? last_column_margin : trellis_margin)) continue;
      best_[end] = std::max(best_[end], log_probability);
      columns_[end].paths.push_back({&from, match.word, log_probability});
    }
  }
}

}  // namespace hohoemi
