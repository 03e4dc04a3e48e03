#pragma once

#include <string_view>
#include <vector>

#include "textentry/language/emissions.h"
#include "textentry/language/openings.h"

namespace hohoemi {

/// The forward algorithm over what was typed: the likely word sequences that spell each beginning of it.
class Trellis {
 public:
  struct Path {
    const Path* before = nullptr;  ///< Null for an opening, which has no word.
    Word word;
    double log_probability = 0;  ///< Summed over the splits that give this text and last class.
    std::uint64_t text_hash = 0;
    History history;
  };

  /// What is known where a word may begin.
  struct Column {
    std::vector<Path> paths;  ///< Likeliest first.
    std::vector<WordModel::Next> next;
    std::vector<Matches::Begun> begun;
    std::vector<Matches::Begun> begun_rare;
  };

  /// `model` and `typed` must outlive it.
  Trellis(const WordModel& model, const Emissions& emissions, const std::vector<Opening>& openings,
          std::u16string_view typed);

  /// One before each typed unit, and one after the last.
  std::vector<Column>& columns() { return columns_; }

 private:
  void settle(Column& column, std::size_t width) const;
  void extend(std::size_t at, const std::vector<Matches::Whole>& matches);

  const WordModel* model_;
  std::vector<Column> columns_;
  std::vector<double> best_;
};

}  // namespace hohoemi
