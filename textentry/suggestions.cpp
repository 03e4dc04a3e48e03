#include "textentry/suggestions.h"

#include <algorithm>

#include "dictionaries/unicode.h"
#include "textentry/keyboards.h"

namespace hohoemi {
namespace {

/// How often a character that was on show is spelt the long way all the same.
constexpr double overlooked_share = 0.1;
/// How often a word that spares no key is taken now, and not left for later.
constexpr double converted_at_once = 0.5;
/// The words on show never take all of a character's chance.
constexpr double least_left_by_words = 0.05;

/// About how many steps a changing cell spares, against the keys of the fixed board.
double steps_spared(Language language, char16_t character) {
  constexpr int before_the_keys = 1;
  constexpr int for_a_mark = 4;
  const Spelling spelling = spelling_of(character);
  const KeyPlace place = find_key(word_keyboard(language), spelling.key).value_or(KeyPlace{4, 10});
  return before_the_keys + place.row + place.column + (spelling.mark != 0 ? for_a_mark : 0);
}

std::string plain_key_name(char16_t character) { return to_utf8(std::u16string{spelling_of(character).key}); }

/// Whether a message that goes on with `longer` also goes on with `word`.
bool extends(std::u16string_view longer, std::u16string_view word, Language language) {
  return longer.size() > word.size() && longer.starts_with(word) &&
         (language == Language::japanese || longer[word.size()] == u' ');
}

}  // namespace

Typing typing_of(const Composition& composition) {
  return {composition.language, to_utf8(composition.before), to_utf8(composition.typed)};
}

Suggestions::Suggestions(LanguageAid& aid, const Composition& composition, Clues clues, Slips slips,
                         bool with_characters)
    : language_(composition.language), typed_(composition.typed), clues_(std::move(clues)), slips_(slips) {
  // The user's own rate weighs the amendments. The words need only allow for the slips that have gone unnoticed.
  slips.neighbour_rate = Slips().neighbour_rate;
  if (!slips.neighbours.empty()) {
    for (const auto& [meant, hit] : clues_.near_misses) {
      std::vector<std::string>& neighbours = slips.neighbours[plain_key_name(meant)];
      if (std::ranges::count(neighbours, plain_key_name(hit)) == 0) neighbours.push_back(plain_key_name(hit));
    }
  }
  aid.ask(&LanguageModel::tolerate, slips);
  Typing typing = typing_of(composition);
  typing.passed_over = clues_.passed_over;
  Prediction prediction = aid.ask(&LanguageModel::predict, typing, 2 * max_words);
  // A word that only adds one kana would stand beside the same kana as a character.
  std::erase_if(prediction.candidates, [&](const Candidate& candidate) {
    const std::u16string text = to_utf16(candidate.text);
    return with_characters && language_ == Language::japanese && text.size() == typed_.size() + 1 &&
           text.starts_with(typed_) && candidate.text == candidate.reading;
  });
  prediction.candidates.resize(std::min(prediction.candidates.size(), max_words));
  add_words(prediction.candidates);
  if (!with_characters || prediction.characters.empty()) return;
  add_characters(prediction.characters);
  std::ranges::stable_sort(shown_, std::greater(), &Suggestion::chance);
}

void Suggestions::add_words(const std::vector<Candidate>& candidates) {
  for (const Candidate& candidate : candidates) {
    shown_.push_back(
        {Suggestion::Kind::word, to_utf16(candidate.text), to_utf16(candidate.reading), candidate.probability});
  }
  // The user takes the longest word that fits, so a shorter one keeps only what the longer ones leave.
  std::vector<Suggestion*> longest_first;
  longest_first.reserve(shown_.size());
  for (Suggestion& word : shown_) longest_first.push_back(&word);
  std::ranges::stable_sort(longest_first, std::greater(), [](const Suggestion* word) { return word->text.size(); });
  for (Suggestion* word : longest_first) {
    for (const Suggestion& other : shown_) {
      if (extends(other.text, word->text, language_)) word->chance = std::max(0.0, word->chance - other.chance);
    }
  }
}

void Suggestions::add_characters(const std::vector<NextCharacter>& characters) {
  double word_ends = 1;
  for (const NextCharacter& next : characters) {
    next_[to_utf16(next.character).front()] = next.probability;
    word_ends -= next.probability;
  }
  if (language_ == Language::english && !typed_.empty()) next_[u' '] = word_ends;
  for (Suggestion& word : shown_) {
    const bool goes_on = word.reading.size() > typed_.size();
    if (!goes_on && language_ == Language::japanese) word.chance *= converted_at_once;
    const auto next = next_.find(goes_on ? word.reading[typed_.size()] : u' ');
    if (next != next_.end()) next->second = std::max(next->second * least_left_by_words, next->second - word.chance);
  }

  double unamended = 1;
  std::vector<Suggestion> keys;
  for (const auto& [kana, chance] : clues_.amendments) {
    keys.push_back({Suggestion::Kind::amendment, {kana}, {}, chance});
    unamended -= chance;
  }
  for (const auto& [character, chance] : next_) {
    keys.push_back({Suggestion::Kind::character, {character}, {}, chance * unamended});
  }
  std::ranges::stable_sort(keys, std::greater(), [this](const Suggestion& key) {
    const bool amends = key.kind == Suggestion::Kind::amendment;
    return key.chance * steps_spared(language_, amends ? kana_mark_keys[0] : key.text[0]);
  });
  keys.resize(std::min(keys.size(), max_characters));
  shown_.insert(shown_.end(), keys.begin(), keys.end());
}

bool Suggestions::shows_character(char16_t character) const {
  return std::ranges::any_of(shown_, [character](const Suggestion& shown) {
    return shown.kind == Suggestion::Kind::character && shown.text[0] == character;
  });
}

Clues Suggestions::after_amendment() const {
  Clues clues{.passed_over = clues_.passed_over, .near_misses = clues_.near_misses};
  for (const Suggestion& shown : shown_) {
    // A bare conversion may be left for later, so skipping it says nothing.
    if (shown.kind == Suggestion::Kind::word && shown.reading.size() > typed_.size()) {
      clues.passed_over.push_back(to_utf8(shown.text));
    }
  }
  return clues;
}

/// The keys whose cells lie beside this key's: among the changing characters if it is one, else on the fixed board.
std::u16string Suggestions::neighbours_of(char16_t key) const {
  std::u16string neighbours;
  if (slips_.neighbours.empty()) return neighbours;
  std::u16string row;
  for (const Suggestion& shown : shown_) {
    if (shown.kind != Suggestion::Kind::word) row += shown.kind == Suggestion::Kind::character ? shown.text[0] : no_key;
  }
  if (const std::size_t place = row.find(key); place != std::u16string::npos) {
    if (place > 0) neighbours += row[place - 1];
    neighbours += row.substr(place + 1, 1);
  } else if (const auto fixed = slips_.neighbours.find(plain_key_name(key)); fixed != slips_.neighbours.end()) {
    for (const std::string& neighbour : fixed->second) neighbours += to_utf16(neighbour);
    std::erase_if(neighbours, [this](char16_t neighbour) { return shows_character(neighbour); });
  }
  std::erase_if(neighbours, [](char16_t neighbour) { return neighbour == no_key || neighbour == u' '; });
  return neighbours;
}

/// That the user goes for this key, for its own sake or to put a mark on it.
double Suggestions::chance_of_key(char16_t key) const {
  double chance = 0;
  for (const auto& [character, next] : next_) {
    if (character == key) {
      chance += next;
    } else if (spelling_of(character).key == key) {
      chance += next * (shows_character(character) ? overlooked_share : 1);
    }
  }
  return chance;
}

Clues Suggestions::after_key(char16_t key) const {
  Clues clues = after_amendment();
  if (!next_.contains(key)) return clues;
  double total = chance_of_key(key);
  for (const auto& [character, next] : next_) {
    if (character == key || spelling_of(character).key != key) continue;
    clues.amendments[character] = next * (shows_character(character) ? overlooked_share : 1);
  }
  for (const char16_t neighbour : neighbours_of(key)) {
    const double slipped = chance_of_key(neighbour) * slips_.neighbour_rate / 2;
    clues.amendments[neighbour] += slipped;
    total += slipped;
    if (shows_character(key)) clues.near_misses.emplace_back(neighbour, key);
  }
  for (auto& amendment : clues.amendments) amendment.second /= total;
  return clues;
}

Clues Suggestions::after_word(std::u16string_view word) const {
  Clues clues;
  for (const Suggestion& shown : shown_) {
    if (shown.kind != Suggestion::Kind::word || !extends(shown.text, word, language_)) continue;
    clues.passed_over.push_back(to_utf8(shown.text.substr(word.size() + (language_ == Language::english ? 1 : 0))));
  }
  return clues;
}

}  // namespace hohoemi
