#include "textentry/language/reading.h"

#include <algorithm>

#include "dictionaries/unicode.h"

namespace hohoemi {

std::u16string likeliest_reading(const WordModel& model, std::u16string_view text) {
  const WordFinder finder = model.word_finder();
  const std::vector<Token> tokens = split_japanese(*model.lexicon(), text, {}, finder);
  std::u16string reading;
  History history = model.sentence_start();
  for (std::size_t place = 0; place < tokens.size(); ++place) {
    const Token& token = tokens[place];
    // The split goes by classes. The words on either side tell 右の方 from あちらの方.
    const WordModel::Next here(model, history);
    const auto fit = [&](const Word& word) {
      const WordModel::Next after(model, model.then(history, word));
      const bool last = place + 1 == tokens.size();
      return static_cast<double>(here.probability(word)) *
             (last ? after.end_probability() : after.probability(model.word_for(tokens[place + 1])));
    };
    Word best = model.word_for(token);
    const auto has = [&](Script script) { return std::ranges::count(token.text, script, script_of) > 0; };
    for (const Entry& other : has(Script::kanji) ? finder(token.text) : std::vector<Entry>()) {
      const std::uint32_t number = model.vocabulary().find(other);
      if (other.text != token.text || number == Word::no_number) continue;
      if (const Word rival = model.vocabulary().word(number); fit(rival) > fit(best)) best = rival;
    }
    reading += has(Script::kanji) ? std::u16string(best.entry.reading) : to_hiragana(token.text);
    history = model.then(history, best);
  }
  return reading;
}

}  // namespace hohoemi
