#include <algorithm>

#include "dictionaries/unicode.h"
#include "textentry/keyboards.h"
#include "textentry/typist/alignment.h"
#include "textentry/typist/spellers.h"

namespace hohoemi {
namespace {

using Cut = Alignment::Cut;

/// A longer reading makes the suggestions hard to read, so the typist settles it at the next chance.
constexpr std::size_t comfortable_reading = 10;
constexpr std::size_t longest_reading = 60;
/// A word that spares a single key is worth so many more steps than that key, since it also settles the reading.
constexpr int steps_for_a_commit = 2;
/// The typist looks through so many sheets of candidates before trying the segment at another length.
constexpr int sheets_at_first = 2;
constexpr int all_sheets = 1000;

bool on_kana_keyboard(char16_t character) {
  return character != u'小' && find_key(Keyboard::kana, spelling_of(character).key) &&
         kana_mark_keys.find(character) == std::u16string_view::npos;
}

/// Without what can neither be typed nor written as it stands in the text.
std::u16string typable(std::u16string_view reading, std::u16string_view text) {
  std::u16string kept;
  for (const char16_t unit : reading) {
    if (on_kana_keyboard(unit) || (nearest_key(unit) && text.find(unit) != std::u16string_view::npos)) kept += unit;
  }
  return kept;
}

class JapaneseSpeller {
 public:
  JapaneseSpeller(Picker& picker, std::u16string_view reading, std::u16string_view text)
      : picker_(picker), reading_(typable(reading, text)), text_(text), alignment_(reading_, text_) {
    if (alignment_.allows({})) return;
    text_ = reading_;
    alignment_ = Alignment(reading_, text_);
  }

  /// Makes a selection or a few. Returns false once the text stands.
  bool step() {
    const Composition draft = picker_.draft();
    if (draft.before != written_) {
      picker_.pick({"undo", ""});
    } else if (!spelt_right(draft.typed)) {
      recover(draft.typed);
    } else {
      unsure_keys_ = 0;
      return go_on(draft.typed);
    }
    return true;
  }

 private:
  struct Fit {
    Picker::Offer offer;
    Cut cut;
  };

  std::u16string_view text_left() const { return std::u16string_view(text_).substr(done_.text); }
  std::u16string_view reading_left() const { return std::u16string_view(reading_).substr(done_.reading); }

  /// The last kana may still lack its mark.
  bool spelt_right(std::u16string typed) const {
    const std::u16string_view wanted = reading_left().substr(0, typed.size());
    if (!typed.empty() && wanted.size() == typed.size() && typed.back() == spelling_of(wanted.back()).key) {
      typed.back() = wanted.back();
    }
    return typed == wanted;
  }

  void recover(const std::u16string& typed) {
    const std::u16string_view left = reading_left();
    if (const auto fit = best_fit(typed.size())) {
      take(*fit);
    } else if (unsure_keys_ < picker_.habits().keys_past_slip && typed.size() < left.size() &&
               on_kana_keyboard(left[typed.size()])) {
      ++unsure_keys_;
      picker_.spell(nearest_spelling(left[typed.size()]));
    } else {
      unsure_keys_ = picker_.habits().keys_past_slip;
      const std::size_t last = typed.size() - 1;
      const bool last_key = last < left.size() && left.starts_with(typed.substr(0, last));
      if (last_key && (picker_.try_amending(left[last]) || picker_.try_amending(spelling_of(left[last]).key))) return;
      picker_.pick({"undo", ""});
    }
  }

  bool go_on(const std::u16string& typed) {
    if (typed.empty() && is_sign(done_)) {
      write_sign();
      return true;
    }
    if (typed == text_left() && typed == reading_left()) return false;
    if (typed.empty() && (text_left().empty() || reading_left().empty())) return false;
    picker_.use_word_keyboard();
    const auto fit = best_fit(typed.size());
    const std::size_t place = done_.reading + typed.size();
    if (!reading_left().starts_with(typed)) {
      if (fit) {
        take(*fit);
      } else if (!picker_.try_amending(reading_[place - 1])) {
        picker_.pick({"mark", to_utf8(std::u16string{spelling_of(reading_[place - 1]).mark})});
      }
      return true;
    }
    const auto cuts = typed.empty() ? std::vector<Cut>{} : alignment_.cuts_at(place, done_);
    const bool must_settle = !typed.empty() && (place == reading_.size() || !on_kana_keyboard(reading_[place]) ||
                                                typed.size() >= longest_reading ||
                                                std::ranges::any_of(cuts, [this](Cut cut) { return is_sign(cut); }));
    if (fit && (must_settle || worth_taking(*fit, typed.size()))) {
      take(*fit);
    } else if (must_settle || (!fit && has_gone_astray(cuts, typed))) {
      convert(typed.size(), must_settle);
    } else {
      type(reading_[place], typed.empty());
    }
    return true;
  }

  /// Whether the text goes on with something that no reading is typed for: a digit, a letter, a bracket.
  bool is_sign(Cut cut) const {
    if (cut.text == text_.size()) return false;
    const char16_t character = text_[cut.text];
    const bool in_reading = cut.reading < reading_.size() && reading_[cut.reading] == character;
    if (in_reading) return !on_kana_keyboard(character);
    const Script script = script_of(character);
    const bool no_reading_left = cut.reading == reading_.size() || !on_kana_keyboard(reading_[cut.reading]);
    return (script == Script::other || no_reading_left) && nearest_key(character) &&
           alignment_.allows({cut.text + 1, cut.reading});
  }

  void write_sign() {
    const char16_t character = text_[done_.text++];
    if (reading_left().starts_with(character)) ++done_.reading;
    const char16_t key = nearest_key(character).value_or(character);
    if (on_kana_keyboard(key) && key != u'ー') {
      while (!picker_.spell(key)) picker_.pick({"undo", ""});
    } else {
      picker_.put(key);
    }
    written_ = picker_.draft().before;
  }

  /// The marked kana if it is on show, else its plain key.
  char16_t nearest_spelling(char16_t kana) const {
    return picker_.steps_to({"letter", to_utf8({&kana, 1})}) ? kana : spelling_of(kana).key;
  }

  void type(char16_t kana, bool nothing_typed) {
    if (!on_kana_keyboard(kana)) {  // A sign that the text has somewhere else.
      ++done_.reading;
      return;
    }
    if (!picker_.spell(nearest_spelling(kana)) || !nothing_typed) return;
    if (const Composition draft = picker_.draft(); draft.typed.empty()) {  // Punctuation is committed at once.
      if (text_left().starts_with(kana)) ++done_.text;
      ++done_.reading;
      written_ = draft.before;
    }
  }

  /// Where the typist stands after taking a word, if it is one that they want.
  std::optional<Cut> cut_after(const Picker::Offer& offer, std::size_t typed_size) const {
    if (!text_left().starts_with(offer.text)) return std::nullopt;
    const Cut cut{done_.text + offer.text.size(), done_.reading + offer.reading.size()};
    if (reading_left().starts_with(offer.reading) && alignment_.allows(cut)) return cut;
    // 日本 is 日本, whether it is read にほん or にっぽん.
    std::vector<Cut> cuts;
    for (std::size_t reading = done_.reading; reading <= reading_.size(); ++reading) {
      if (alignment_.allows({cut.text, reading})) cuts.push_back({cut.text, reading});
    }
    return cuts.size() == 1 && cuts[0].reading >= done_.reading + typed_size ? std::optional(cuts[0]) : std::nullopt;
  }

  /// The longest word on show that the text goes on with.
  std::optional<Fit> best_fit(std::size_t typed_size) const {
    std::optional<Fit> best;
    for (const Picker::Offer& offer : picker_.offers()) {
      const auto cut = cut_after(offer, typed_size);
      if (cut && (!best || cut->text > best->cut.text)) best = Fit{offer, *cut};
    }
    return best;
  }

  bool splits_word(Cut cut) const {
    if (cut.text == text_.size()) return false;
    const Script script = script_of(text_[cut.text]);
    return script != Script::hiragana && script == script_of(text_[cut.text - 1]);
  }

  bool ends_phrase(Cut cut) const {
    const Script last = script_of(text_[cut.text - 1]);
    return cut.text == text_.size() || last == Script::other ||
           (last == Script::hiragana && script_of(text_[cut.text]) != Script::hiragana);
  }

  /// Whether the nearest word on show starts as the text does up to `cut`.
  bool on_track(Cut cut) const {
    const auto offers = picker_.offers();
    return !offers.empty() && offers.front().text.starts_with(text_left().substr(0, cut.text - done_.text));
  }

  /// A word that spares keys is taken. A bare conversion is left for later, while the suggestions have it right.
  bool worth_taking(const Fit& fit, std::size_t typed_size) const {
    const std::size_t place = done_.reading + typed_size;
    if (fit.cut.reading > place + 1) return true;
    if (splits_word(fit.cut)) return false;
    if (fit.cut.reading > place) {
      const auto key_steps = picker_.steps_to({"letter", to_utf8(reading_.substr(place, 1))});
      return !key_steps || fit.offer.steps <= *key_steps + steps_for_a_commit;
    }
    return ends_phrase(fit.cut) && (typed_size >= comfortable_reading || !on_track(fit.cut));
  }

  /// Whether a phrase is complete and no word on show starts with it.
  bool has_gone_astray(const std::vector<Cut>& cuts, const std::u16string& typed) const {
    const auto offers = picker_.offers();
    if (cuts.size() != 1 || !ends_phrase(cuts[0]) || typed == tried_) return false;
    const std::u16string_view phrase = text_left().substr(0, cuts[0].text - done_.text);
    return phrase != typed && std::ranges::none_of(offers, [phrase](const Picker::Offer& offer) {
             return offer.text.starts_with(phrase);
           });
  }

  void take(const Fit& fit) {
    if (!picker_.pick(fit.offer.command)) return;
    done_ = fit.cut;
    written_ = picker_.draft().before;
  }

  void resize_segment(std::size_t size) {
    for (std::size_t now = picker_.draft().typed.size(); now != size; now += now < size ? 1 : -1) {
      picker_.pick({now < size ? "longer" : "shorter", ""});
    }
  }

  /// Looks through the sheets for the first segment as it is wanted.
  std::optional<Fit> find_candidate(std::size_t size, int sheets) {
    const std::u16string first = picker_.offers().front().text;
    for (int sheet = 1;; ++sheet) {
      std::optional<Fit> best;
      for (const Picker::Offer& offer : picker_.offers()) {
        const Cut cut{done_.text + offer.text.size(), done_.reading + size};
        if (!best && text_left().starts_with(offer.text) && alignment_.allows(cut)) best = Fit{offer, cut};
      }
      if (best || sheet == sheets || !picker_.steps_to({"next-page", ""})) return best;
      picker_.pick({"next-page", ""});
      if (picker_.offers().front().text == first) return std::nullopt;
    }
  }

  /// The lengths to try: the converter's own, then the shorter ones, then the longer.
  std::vector<std::size_t> segment_sizes(std::size_t typed_size) const {
    const std::size_t given = picker_.draft().typed.size();
    std::vector<std::size_t> sizes;
    for (std::size_t i = 0; i < typed_size; ++i) {
      const std::size_t size = i < given ? given - i : i + 1;
      if (!alignment_.cuts_at(done_.reading + size, done_).empty()) sizes.push_back(size);
    }
    return sizes;
  }

  std::optional<Fit> find_segment(std::size_t typed_size, bool thoroughly) {
    const auto sizes = segment_sizes(typed_size);
    for (const int sheets : {sheets_at_first, all_sheets}) {
      for (const std::size_t size : sizes) {
        resize_segment(size);
        if (auto fit = find_candidate(size, sheets)) return fit;
      }
      if (!thoroughly) return std::nullopt;
    }
    // As near as it can be: the first candidate, in the place of what was wanted.
    const std::size_t size = sizes.empty() ? typed_size : sizes.front();
    resize_segment(size);
    const auto cuts = alignment_.cuts_at(done_.reading + size, done_);
    return Fit{picker_.offers().front(), cuts.empty() ? Cut{done_.text, done_.reading + size} : cuts.back()};
  }

  /// Converts all that is typed, segment by segment. Unless it `must`, it goes back to typing where that fails.
  void convert(std::size_t typed_size, bool must) {
    picker_.pick({"page", "conversion"});
    for (const std::size_t end = done_.reading + typed_size; done_.reading < end;) {
      const auto fit = find_segment(end - done_.reading, must);
      if (!fit) {
        tried_ = reading_.substr(done_.reading, end - done_.reading);
        picker_.pick({"page", "letters"});
        return;
      }
      take(*fit);
      if (done_ != fit->cut) {
        if (picker_.draft().before == written_) picker_.pick({"page", "letters"});
        return;
      }
    }
  }

  Picker& picker_;
  std::u16string reading_;
  std::u16string text_;
  Alignment alignment_;
  Cut done_;
  std::u16string written_;  ///< The committed text as it should be now.
  std::u16string tried_;    ///< The last reading that could not be converted.
  int unsure_keys_ = 0;
};

}  // namespace

void spell_japanese(Picker& picker, std::u16string_view reading, std::u16string_view text) {
  JapaneseSpeller speller(picker, reading, text);
  while (speller.step()) {
  }
}

}  // namespace hohoemi
