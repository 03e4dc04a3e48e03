#include "textentry/language/written_style.h"

#include <algorithm>

namespace hohoemi {
namespace {

constexpr float unknown_piece_nats = 17;
constexpr std::size_t max_pieced_size = 16;

}  // namespace

std::vector<std::uint32_t> WrittenStyle::pieces(const Entry& word) const {
  if (word.text.size() > max_pieced_size) return {Trigram::no_word};
  struct Split {
    std::size_t read = 0;
    float log_probability = 0;
    std::vector<std::uint32_t> pieces;
  };
  const Trigram& trigram = *trigram_;
  std::vector<std::vector<Split>> splits(word.text.size() + 1);  // By how much of the text they use.
  splits[0].emplace_back();
  for (std::size_t at = 0; at < word.text.size(); ++at) {
    PrefixRange range = PrefixRange::whole(splits[at].empty() ? 0 : trigram.size());
    for (std::size_t end = at + 1; end <= word.text.size() && !range.empty(); ++end) {
      range = range.child(word.text[end - 1], trigram);
      // The tab sorts first, so the readings of this text lead the range.
      for (auto piece = range.first; piece != range.last && trigram(piece).substr(range.depth).starts_with(u'\t');
           ++piece) {
        const std::u16string_view reading = trigram(piece).substr(range.depth + 1);
        for (const Split& split : splits[at]) {
          if (!word.reading.substr(split.read).starts_with(reading)) continue;
          Split longer{split.read + reading.size(), split.log_probability + trigram.log_unigram(piece), split.pieces};
          longer.pieces.push_back(piece);
          const auto rival = std::ranges::find(splits[end], longer.read, &Split::read);
          if (rival == splits[end].end()) {
            splits[end].push_back(std::move(longer));
          } else if (longer.log_probability > rival->log_probability) {
            *rival = std::move(longer);
          }
        }
      }
    }
  }
  const auto whole = std::ranges::find(splits.back(), word.reading.size(), &Split::read);
  return whole == splits.back().end() ? std::vector{Trigram::no_word} : whole->pieces;
}

float WrittenStyle::log_probability(Recent& recent, const std::vector<std::uint32_t>& pieces) const {
  float sum = 0;
  for (const std::uint32_t piece : pieces) {
    sum += piece == Trigram::no_word ? -unknown_piece_nats
                                     : trigram_->log_probability(trigram_->after(recent[0], recent[1]), piece);
    recent = {recent[1], piece};
  }
  return sum;
}

}  // namespace hohoemi
