#include "textentry/text_panel.h"

#include <algorithm>
#include <utility>

#include "core/control/session.h"
#include "core/strings.h"
#include "dictionaries/unicode.h"
#include "textentry/phrase_bank.h"
#include "textentry/text_boards.h"
#include "textentry/text_settings.h"
#include "textentry/writer.h"

namespace hohoemi {
namespace {

constexpr std::string_view draft_records = "draft";
constexpr std::string_view draft_key = "text";

/// The value that `name` stands for in a command, or else `fallback`.
template <typename Value>
Value named(std::string_view name, std::initializer_list<std::pair<std::string_view, Value>> names, Value fallback) {
  const auto found = std::ranges::find(names, name, &std::pair<std::string_view, Value>::first);
  return found == names.end() ? fallback : found->second;
}

TextPage page_named(std::string_view name) {
  using enum TextPage;
  return named(name,
               {{"conversion", conversion},
                {"menu", menu},
                {"caret", caret},
                {"topics", topics},
                {"remove-phrase", remove_phrase},
                {"forget-word", forget_word}},
               letters);
}

Composition::Move move_named(std::string_view name) {
  using enum Composition::Move;
  return named(
      name, {{"left", left}, {"right", right}, {"word-left", word_left}, {"word-right", word_right}, {"start", start}},
      end);
}

std::optional<Keyboard> keyboard_named(std::string_view name) {
  using enum Keyboard;
  return named<std::optional<Keyboard>>(name, {{"katakana", katakana}, {"letters", letters}, {"symbols", symbols}}, {});
}

Composition saved_draft(const Records& drafts) {
  const auto found = drafts.find(std::string(draft_key));
  return found == drafts.end() ? Composition{} : Composition::from_record(found->second).value_or(Composition{});
}

std::string hidden(std::u16string_view text) { return to_utf8(std::u16string(text.size(), u'●')); }

Suggestion listed_word(std::string_view text, std::string_view reading) {
  return {Suggestion::Kind::word, to_utf16(text), to_utf16(reading)};
}

class TextPanel : public Panel {
 public:
  TextPanel(const std::filesystem::path& dictionaries, const std::function<Records(std::string_view)>& records)
      : aid_(dictionaries, records(word_records)),
        bank_(records(phrase_records)),
        open_writer_(aid_, saved_draft(records(draft_records)), false),
        saved_(open_writer_.composition()) {}

  std::string_view name() const override { return "text"; }

  Board board(const Session& /*session*/) const override {
    const bool on_letters = screen_.page == TextPage::letters;
    Board board = classic_ && (on_letters || screen_.page == TextPage::conversion) ? classic_board(screen_)
                  : on_letters                                                     ? quick_board(screen_)
                                                                                   : text_page_board(screen_);
    board.draft = draft();
    if (secret_writer_) {
      board.hint = tr("Private: nothing is shown, saved or learnt.");
    } else if (on_letters && !aid_.problem().empty()) {
      board.hint = tr("No dictionary, so no suggestions. Run `hohoemi doctor`.");
    }
    return board;
  }

  void enter(std::string_view argument, Session& session) override {
    for_field_ = argument == "field" || argument == "private";
    if (argument == "private" && !secret_writer_) {
      set_secret(true);
      secret_for_field_ = true;
    }
    told_problem_ = false;
    show(TextPage::letters);
    refresh(session);
  }

  void leave(Session& /*session*/) override {
    if (secret_for_field_) set_secret(false);
  }

  void handle(const Command& command, Session& session) override {
    if (edit(command, session)) {
      if (writer().full()) session.notice(tr("The text is full. Send it first."));
    } else if (!deliver(command, session) && !convert(command)) {
      navigate(command, session);
    }
    refresh(session);
  }

 private:
  Writer& writer() { return secret_writer_ ? *secret_writer_ : open_writer_; }
  const Composition& composition() const { return (secret_writer_ ? *secret_writer_ : open_writer_).composition(); }

  void show(TextPage page) {
    screen_.page = page;
    screen_.sheet = 0;
    segment_size_ = 0;
  }

  /// The open draft waits meanwhile, and the secret one is dropped at the end.
  void set_secret(bool secret) {
    secret_writer_.reset();
    if (secret) secret_writer_.emplace(aid_, Composition{}, true);
    secret_for_field_ = false;
    keyboard_ = secret ? std::optional(Keyboard::letters) : std::nullopt;
    screen_.shift = false;
  }

  Draft draft() const {
    const Composition& now = composition();
    if (secret_writer_) return {hidden(now.before), "", hidden(now.after)};
    const std::size_t size = screen_.page == TextPage::conversion ? segment_size_ : now.typed.size();
    return {to_utf8(now.before), to_utf8(now.typed.substr(0, size)), to_utf8(now.typed.substr(size) + now.after)};
  }

  bool edit(const Command& command, Session& session) {
    const auto& [verb, argument] = command;
    const std::u16string text = to_utf16(argument);
    if (verb == "letter" && !text.empty()) {
      writer().type(text[0]);
    } else if (verb == "mark" && !text.empty()) {
      writer().mark(text[0]);
    } else if (verb == "amend" && !text.empty()) {
      writer().amend(text[0]);
    } else if (verb == "put") {
      writer().put(text);
    } else if (verb == "choose") {
      const auto index = static_cast<std::size_t>(to_int(argument).value_or(-1));
      if (index < screen_.choices.size()) choose(screen_.choices[index], session);
      screen_.shift = false;
      return true;
    } else if (verb == "caret") {
      writer().move_caret(move_named(argument));
    } else if (verb == "delete") {
      writer().erase();
      session.note_correction();
    } else if (verb == "delete-all") {
      writer().erase_all();
    } else if (verb == "undo") {
      undo(session);
    } else {
      return false;
    }
    screen_.shift = false;
    if (screen_.page != TextPage::caret) show(TextPage::letters);
    return true;
  }

  void undo(Session& session) {
    session.note_correction();
    if (!writer().undo()) session.notice(tr("There is nothing to take back."));
    // A reading comes back with its language.
    if (composition().language != screen_.language) switch_language(composition().language, session);
  }

  void switch_language(Language language, Session& session) {
    session.change_setting(text_language, language == Language::japanese ? "ja" : "en");
    keyboard_.reset();
  }

  void choose(const Suggestion& choice, Session& session) {
    if (screen_.page == TextPage::letters) {
      writer().take(choice.text, choice.reading, composition().typed.size());
    } else if (screen_.page == TextPage::conversion) {
      take_segment(choice.text);
    } else if (screen_.page == TextPage::phrases) {
      if (session.settings().flag(text_speak_phrases)) {
        speak(choice.text, choice.reading, session);
      } else {
        writer().put(screen_.language == Language::english ? choice.text + u' ' : choice.text);
      }
      show(TextPage::letters);
    } else {
      confirming_ = screen_.page;
      screen_.subject = to_utf8(choice.text);
      show(TextPage::confirm);
    }
  }

  /// What is being converted: the segment or, on the letters, all that is typed.
  std::u16string segment() const {
    return composition().typed.substr(0, screen_.page == TextPage::conversion ? segment_size_ : std::u16string::npos);
  }

  void take_segment(std::u16string_view text) {
    const std::u16string reading = segment();
    if (!reading.empty()) writer().take(text, reading, reading.size());
    show(screen_.page);
  }

  bool convert(const Command& command) {
    if (command.verb == "as-kana") {
      take_segment(segment());
    } else if (command.verb == "as-katakana") {
      take_segment(to_katakana(segment()));
    } else if (command.verb == "shorter" || command.verb == "longer") {
      const std::size_t size = command.verb == "longer" ? segment_size_ + 1 : segment_size_ - 1;
      if (size > 0 && size <= composition().typed.size()) segment_size_ = size;
      screen_.sheet = 0;
    } else {
      return false;
    }
    return true;
  }

  bool deliver(const Command& command, Session& session) {
    if (command.verb == "send" || command.verb == "send-enter") {
      send(command.verb == "send-enter", session);
    } else if (command.verb == "read-aloud" && !secret_writer_) {
      speak(composition().text(), {}, session);
    } else if (command.verb == "speak" && !secret_writer_) {
      speak(composition().size() > 0 ? writer().finish() : last_spoken_, {}, session);
    } else {
      return false;
    }
    show(TextPage::letters);
    return true;
  }

  void send(bool with_enter, Session& session) {
    std::u16string text = writer().finish();
    // The space after the last English word stays only where more text may follow it.
    if (!secret_writer_ && (with_enter || for_field_) && text.ends_with(u' ')) text.pop_back();
    if (!text.empty()) session.emit(action::Text{to_utf8(text), secret_writer_.has_value()});
    if (text.empty() && !with_enter) session.notice(tr("Nothing has been written yet."));
    if (secret_writer_) secret_writer_.emplace(aid_, Composition{}, true);  // Undo must not bring a password back.
    if (with_enter) session.run({"key", "Enter"});
    if (with_enter && for_field_) session.run({"open", "targets"});
  }

  void speak(const std::u16string& text, std::u16string_view known_reading, Session& session) {
    const std::string said(trim(to_utf8(text)));
    if (said.empty()) {
      session.notice(tr("Nothing has been written yet."));
      return;
    }
    const bool japanese = std::ranges::any_of(text, [](char16_t unit) {
      return script_of(unit) == Script::hiragana || script_of(unit) == Script::katakana ||
             script_of(unit) == Script::kanji;
    });
    std::string reading = to_utf8(known_reading);
    if (japanese && reading.empty()) reading = aid_.ask(&LanguageModel::reading_of, said);
    session.emit(action::Speak{said, reading, japanese || screen_.language == Language::japanese ? "ja" : "en"});
    session.notice(said);  // For a listener who missed it, and for a machine with no voice.
    last_spoken_ = text;
  }

  void navigate(const Command& command, Session& session) {
    const auto& [verb, argument] = command;
    TextPage next = TextPage::letters;
    if (verb == "next-page") {
      screen_.sheet = (screen_.sheet + 1) % screen_.sheets;
      return;
    }
    if (verb == "page") {
      next = page_named(argument);
      if (next == TextPage::conversion && composition().typed.empty()) session.notice(tr("Type a reading first."));
    } else if (verb == "topic") {
      const auto found = std::ranges::find(phrase_topics(), argument, &PhraseTopic::name);
      if (found != phrase_topics().end()) topic_ = *found;
      next = TextPage::phrases;
    } else if (verb == "add-phrase") {
      add_phrase(session);
      next = TextPage::phrases;
    } else if (verb == "confirm") {
      remove_subject(session);
    } else if (verb == "keyboard") {
      keyboard_ = keyboard_named(argument);
      screen_.shift = false;
    } else if (verb == "shift") {
      screen_.shift = !screen_.shift;
    } else if (verb == "language") {
      switch_language(argument == "ja" ? Language::japanese : Language::english, session);
    } else if (verb == "private") {
      set_secret(!secret_writer_);
    }
    show(next);
  }

  void add_phrase(Session& session) {
    try {
      session.emit(bank_.add(screen_.language, topic_.name, trim(to_utf8(open_writer_.composition().text()))));
      session.notice(tr("The phrase has been added."));
    } catch (const Error& error) {
      session.notice(error.what());
    }
  }

  void remove_subject(Session& session) {
    if (confirming_ == TextPage::remove_phrase) {
      session.emit(bank_.remove(screen_.language, topic_.name, screen_.subject));
    } else {
      for (action::Save& save : aid_.ask(&LanguageModel::forget, screen_.subject)) session.emit(std::move(save));
    }
  }

  std::vector<Suggestion> segment_choices() {
    const auto segments = aid_.ask(&LanguageModel::segments, typing_of(composition()), segment_size_);
    std::vector<Suggestion> choices;
    if (segments.empty()) {
      if (segment_size_ == 0) segment_size_ = composition().typed.size();
      return {{.text = segment()}, {.text = to_katakana(segment())}};
    }
    const auto& [reading, candidates] = segments.front();
    segment_size_ = to_utf16(reading).size();
    choices.reserve(candidates.size());
    for (const std::string& text : candidates) choices.push_back(listed_word(text, reading));
    return choices;
  }

  std::vector<Suggestion> phrase_choices() {
    std::vector<Suggestion> choices;
    screen_.subject = tr(topic_.label);
    screen_.has_own_phrases = false;
    for (const BankPhrase& phrase : bank_.phrases(screen_.language, topic_.name)) {
      screen_.has_own_phrases |= phrase.own;
      if (phrase.own || screen_.page == TextPage::phrases) choices.push_back(listed_word(phrase.text, phrase.reading));
    }
    return choices;
  }

  /// The words that were on show, and then all that have been learnt.
  std::vector<Suggestion> forgettable_words() {
    std::vector<Suggestion> choices = writer().suggest(slips_, false);
    const auto on_show = std::ssize(choices);
    for (const LearntWord& word : aid_.ask(&LanguageModel::learnt_words)) {
      Suggestion choice = listed_word(word.text, word.reading);
      if (std::ranges::count(choices.begin(), choices.begin() + on_show, choice.text, &Suggestion::text) == 0) {
        choices.push_back(std::move(choice));
      }
    }
    return choices;
  }

  void fill_choices() {
    std::vector<Suggestion> all;
    if (screen_.page == TextPage::letters && spells_words(screen_.keyboard)) {
      screen_.choices = writer().suggest(slips_, !classic_);
      screen_.sheets = 1;
      return;
    }
    if (screen_.page == TextPage::conversion) all = segment_choices();
    if (screen_.page == TextPage::phrases || screen_.page == TextPage::remove_phrase) all = phrase_choices();
    if (screen_.page == TextPage::forget_word) all = forgettable_words();
    screen_.sheets = std::max<std::size_t>(1, (all.size() + max_words - 1) / max_words);
    const std::size_t first = std::min(all.size(), screen_.sheet * max_words);
    screen_.choices.assign(all.begin() + first, all.begin() + std::min(all.size(), first + max_words));
  }

  void follow_settings(const Settings& settings) {
    screen_.language = settings.text(text_language) == "ja" ? Language::japanese : Language::english;
    classic_ = settings.text(text_layout) == "classic";
    writer().set_language(screen_.language);
    const Keyboard words = word_keyboard(screen_.language);
    slips_ = settings.flag(text_forgive_slips) ? slips_on(words, has_kana(words) && !classic_) : Slips{.marks = false};
  }

  void save(Session& session) {
    for (action::Save& change : open_writer_.take_saves()) session.emit(std::move(change));
    const Composition& now = open_writer_.composition();
    if (now == saved_ || now.size() + saved_.size() == 0) return;
    saved_ = now;
    session.emit(action::Save{std::string(draft_records), std::string(draft_key),
                              now.size() > 0 ? std::optional(now.to_record()) : std::nullopt});
  }

  /// Brings the screen and the profile up to date.
  void refresh(Session& session) {
    follow_settings(session.settings());
    if (screen_.page == TextPage::conversion && composition().typed.empty()) show(TextPage::letters);
    screen_.keyboard = keyboard_.value_or(word_keyboard(screen_.language));
    screen_.secret = secret_writer_.has_value();
    fill_choices();
    save(session);
    if (!aid_.problem().empty() && !std::exchange(told_problem_, true)) session.notice(aid_.problem());
  }

  LanguageAid aid_;
  PhraseBank bank_;
  Writer open_writer_;
  std::optional<Writer> secret_writer_;
  Composition saved_;
  TextScreen screen_;
  std::optional<Keyboard> keyboard_;  ///< None for the language's own.
  Slips slips_;
  bool classic_ = false;
  bool for_field_ = false;
  bool secret_for_field_ = false;  ///< Then it ends with the visit; the switch in the menu lasts.
  bool told_problem_ = false;
  std::size_t segment_size_ = 0;  ///< 0 leaves it to the converter.
  PhraseTopic topic_ = phrase_topics().front();
  TextPage confirming_ = TextPage::forget_word;
  std::u16string last_spoken_;
};

}  // namespace

std::unique_ptr<Panel> make_text_panel(const std::filesystem::path& dictionaries,
                                       const std::function<Records(std::string_view kind)>& records) {
  return std::make_unique<TextPanel>(dictionaries, records);
}

}  // namespace hohoemi
