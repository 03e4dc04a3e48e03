#include <algorithm>

#include "dictionaries/unicode.h"
#include "textentry/keyboards.h"
#include "textentry/typist/spellers.h"

namespace hohoemi {
namespace {

/// How much of `seen` is the start of `wanted`. The panel's own capitals are welcome, and so is the space that it puts
/// after the last word.
std::size_t agreeing(std::u16string_view seen, std::u16string_view wanted) {
  const std::u16string lower = to_lower_case(seen);
  std::size_t size = 0;
  while (size < std::min(seen.size(), wanted.size()) && (seen[size] == wanted[size] || lower[size] == wanted[size])) {
    ++size;
  }
  return size;
}

bool in_word(char16_t character) { return script_of(character) == Script::latin || character == u'\''; }

/// Punctuation that takes the place of the space before it.
bool closes_word(char16_t character) { return std::u16string_view(u".,?!:)").find(character) != std::u16string::npos; }

class EnglishSpeller {
 public:
  EnglishSpeller(Picker& picker, std::u16string_view text) : picker_(picker) {
    for (const char16_t character : text) {
      if (const auto key = nearest_key(character)) text_ += *key;
    }
  }

  /// Makes one selection. Returns false once the text stands.
  bool step() {
    const Composition draft = picker_.draft();
    const std::u16string seen = draft.before + draft.typed;
    const std::size_t right = agreeing(seen, text_);
    const bool spare_space = right + 1 == seen.size() && seen.back() == u' ';
    if (right == seen.size() && !slipped_) unsure_keys_ = 0;
    if (right == text_.size() && (right == seen.size() || spare_space)) return false;

    if (right >= draft.before.size() && take_word(draft)) return true;
    const bool wrong = right < seen.size() && !(spare_space && closes_word(text_[right]));
    if (!wrong) {
      slipped_ = !type(right, draft);
    } else if (!slipped_) {
      picker_.pick({"delete", ""});
    } else if (may_go_on(draft, right)) {
      ++unsure_keys_;
      picker_.spell(text_[seen.size()]);
    } else {
      unsure_keys_ = picker_.habits().keys_past_slip;
      const bool last_key = right + 1 == seen.size() && right < text_.size() && !draft.typed.empty();
      if (!last_key || !picker_.try_amending(text_[right])) picker_.pick({"undo", ""});
    }
    return true;
  }

 private:
  bool may_go_on(const Composition& draft, std::size_t right) const {
    return unsure_keys_ < picker_.habits().keys_past_slip && right >= draft.before.size() &&
           draft.size() < text_.size() && script_of(text_[draft.size()]) == Script::latin;
  }

  /// Takes the longest word or phrase on show that the text goes on with.
  bool take_word(const Composition& draft) {
    const std::u16string_view rest = std::u16string_view(text_).substr(draft.before.size());
    std::optional<Picker::Offer> best;
    for (const Picker::Offer& offer : picker_.offers()) {
      const std::size_t size = offer.text.size();
      const bool fits =
          agreeing(offer.text, rest) == size && (size == rest.size() || rest[size] == u' ' || closes_word(rest[size]));
      if (fits && (!best || size > best->text.size())) best = offer;
    }
    if (!best) return false;
    if (best->text.size() == draft.typed.size() && rest.starts_with(draft.typed + u' ') &&
        picker_.steps_to({"letter", " "}) < best->steps) {
      return false;
    }
    slipped_ = !picker_.pick(best->command);
    return true;
  }

  bool type(std::size_t place, const Composition& draft) {
    const char16_t key = text_[place];
    const bool has_key = find_key(Keyboard::english, to_lower_case({&key, 1}).front()).has_value();
    // The word keyboard would put a space into 3.5, and take one away from " :)".
    const bool spaced_as_usual = !closes_word(key) || draft.size() > place || place == 0 || text_[place - 1] != u' ';
    const bool in_number = !in_word(key) && key != u' ' && place > 0 && script_of(text_[place - 1]) == Script::digit;
    return has_key && spaced_as_usual && !in_number ? picker_.spell(key) : picker_.put(key);
  }

  Picker& picker_;
  std::u16string text_;
  bool slipped_ = false;
  int unsure_keys_ = 0;
};

}  // namespace

void spell_english(Picker& picker, std::u16string_view text) {
  EnglishSpeller speller(picker, text);
  while (speller.step()) {
  }
}

}  // namespace hohoemi
