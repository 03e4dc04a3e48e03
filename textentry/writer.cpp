#include "textentry/writer.h"

#include <algorithm>
#include <utility>

#include "dictionaries/unicode.h"
#include "textentry/keyboards.h"

namespace hohoemi {
namespace {

constexpr std::size_t max_undo_steps = 100;
constexpr double highest_slip_rate = 0.2;
constexpr double selections_averaged = 50;

bool among(std::u16string_view keys, char16_t key) { return keys.find(key) != std::u16string_view::npos; }

void add_space(Composition& composition) {
  if (!composition.after.starts_with(u' ')) composition.before += u' ';
}

}  // namespace

Writer::Writer(LanguageAid& aid, Composition composition, bool secret)
    : aid_(aid), secret_(secret), now_{std::move(composition)} {}

const std::vector<Suggestion>& Writer::suggest(Slips slips, bool with_characters) {
  slips.neighbour_rate = std::clamp(correction_rate_, slips.neighbour_rate, highest_slip_rate);
  if (!secret_) suggestions_ = Suggestions(aid_, now_.composition, now_.clues, std::move(slips), with_characters);
  return suggestions_.all();
}

void Writer::commit(State& state, std::u16string_view text, std::u16string_view reading, std::size_t typed_size) const {
  Composition& composition = state.composition;
  if (!secret_) {
    state.lessons.push_back({composition.language, to_utf8(composition.before), to_utf8(text), to_utf8(reading)});
  }
  composition.before += text;
  composition.typed.erase(0, typed_size);
}

/// An English word gets its capitals only `as_word`: the start of an address must stay as it was typed.
void Writer::commit_typed(State& state, bool as_word) {
  Composition& composition = state.composition;
  const std::u16string typed = composition.typed;
  if (typed.empty()) return;
  if (composition.language == Language::japanese) {
    commit(state, typed, typed, typed.size());
  } else if (as_word) {
    const auto spelt = aid_.ask(&LanguageModel::convert, typing_of(composition), std::size_t{1});
    commit(state, spelt.empty() ? typed : to_utf16(spelt.front().text), to_lower_case(typed), typed.size());
  } else {
    composition.before += std::exchange(composition.typed, {});
  }
}

void Writer::punctuate_english(State& state, char16_t key) {
  Composition& composition = state.composition;
  const bool closes = among(u".,?!:)", key);
  commit_typed(state, closes || key == u' ');
  if (closes && composition.before.ends_with(u' ')) composition.before.pop_back();
  composition.before += key;
  if (closes) add_space(composition);
}

void Writer::type(char16_t key) {
  count_selection(false);
  State state = next_state();
  Composition& composition = state.composition;
  if (composition.language == Language::english && script_of(key) != Script::latin &&
      (key != u'\'' || composition.typed.empty())) {
    punctuate_english(state, key);
  } else if (composition.typed.empty() && among(u"、。？！", key)) {
    commit(state, {&key, 1}, {&key, 1}, 0);
  } else {
    if (composition.typed.size() >= max_typed) {
      commit_typed(state, false);
    } else {
      state.clues = suggestions_.after_key(key);
    }
    composition.typed += key;
  }
  step_to(std::move(state));
}

void Writer::mark(char16_t mark_key) {
  State state = next_state();
  state.composition.mark(mark_key);
  if (!state.composition.typed.empty()) state.clues = suggestions_.after_amendment();
  step_to(std::move(state));
}

void Writer::amend(char16_t key) {
  if (now_.composition.typed.empty()) return;
  State state = next_state();
  char16_t& last = state.composition.typed.back();
  if (spelling_of(key).key != last) count_selection(true);
  last = to_lower_case({&last, 1}).front() == last ? key : to_upper_case({&key, 1}).front();
  state.clues = suggestions_.after_amendment();
  step_to(std::move(state));
}

void Writer::put(std::u16string_view text) {
  State state = next_state();
  commit_typed(state, false);
  state.composition.before += text;
  step_to(std::move(state));
}

void Writer::take(std::u16string_view text, std::u16string_view reading, std::size_t typed_size) {
  State state = next_state();
  commit(state, text, reading, typed_size);
  if (state.composition.language == Language::english) add_space(state.composition);
  state.clues = suggestions_.after_word(text);
  step_to(std::move(state));
}

void Writer::erase() {
  count_selection(true);
  State state = next_state();
  state.composition.erase();
  step_to(std::move(state));
}

void Writer::erase_all() { step_to({{now_.composition.language}}); }

void Writer::move_caret(Composition::Move move) {
  State state = next_state();
  commit_typed(state, true);
  state.composition.move_caret(move);
  step_to(std::move(state));
}

void Writer::set_language(Language language) {
  if (language == now_.composition.language) return;
  if (!now_.composition.typed.empty()) put({});
  now_.composition.language = language;
  now_.clues = {};
}

std::u16string Writer::finish() {
  State state = next_state();
  commit_typed(state, true);
  std::u16string text = std::exchange(state.composition, {state.composition.language}).text();
  step_to(std::move(state));
  return text;
}

void Writer::step_to(State state) {
  full_ = state.composition.size() > Composition::max_length;
  if (full_ || state.composition == now_.composition) return;
  for (const Lesson& lesson : state.lessons) keep(aid_.ask(&LanguageModel::learn, lesson));
  earlier_.push_back(std::exchange(now_, std::move(state)));
  if (earlier_.size() > max_undo_steps) earlier_.pop_front();
  suggestions_ = {};
}

bool Writer::undo() {
  if (earlier_.empty()) return false;
  count_selection(true);
  for (const Lesson& lesson : now_.lessons) keep(aid_.ask(&LanguageModel::unlearn, lesson));
  const Language language = now_.composition.language;
  now_ = std::move(earlier_.back());
  earlier_.pop_back();
  if (now_.composition.typed.empty()) now_.composition.language = language;
  suggestions_ = {};
  full_ = false;
  return true;
}

void Writer::count_selection(bool correction) {
  correction_rate_ += ((correction ? 1 : 0) - correction_rate_) / selections_averaged;
}

void Writer::keep(std::vector<action::Save> saves) {
  saves_.insert(saves_.end(), std::make_move_iterator(saves.begin()), std::make_move_iterator(saves.end()));
}

std::vector<action::Save> Writer::take_saves() { return std::exchange(saves_, {}); }

}  // namespace hohoemi
