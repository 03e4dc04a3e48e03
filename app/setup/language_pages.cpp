// The editors of the user's phrases and learned words.
#include <algorithm>

#include "app/assistant/folders.h"
#include "app/setup/pages.h"
#include "core/error.h"
#include "core/strings.h"
#include "textentry/phrase_bank.h"
#include "textentry/text_settings.h"

namespace hohoemi::setup {
namespace {

class PhrasesPage : public Page {
 public:
  explicit PhrasesPage(Workbench& bench)
      : bench_(bench),
        language_(bench.settings().text(text_language) == "ja" ? Language::japanese : Language::english) {}

  void read_profile() override { bank_ = PhraseBank(bench_.profile().records(phrase_records)); }

  void describe(Form& form) override {
    form.open(tr("Ready phrases"),
              tr("Sentences that the user can say with a few motions. Add the ones that they need often."));
    std::vector<std::string> topics;
    for (const PhraseTopic& topic : phrase_topics()) topics.push_back(tr(topic.label));
    form.body.card();
    form.body.add({text(tr("Topic")).wide(130),
                   choice(tr("Topic"), topics, topic_, [this](int topic) { topic_ = topic; }),
                   choice(tr("Language"), {"日本語", "English"}, static_cast<int>(language_), [this](int language) {
                     language_ = static_cast<Language>(language);
                   }).wide(160)});
    form.body.add({text(tr("New phrase")).wide(130), bound_entry(tr("New phrase"), typed_).on_enter([this] { add(); }),
                   button(
                       tr("Add it"), [this] { add(); }, Look::primary)
                       .wide(160)
                       .only_if(!trim(typed_).empty())});
    form.body.card();
    std::vector<std::string> built_in;
    const std::vector<BankPhrase> phrases = bank_.phrases(language_, topic());
    for (const BankPhrase& phrase : phrases) {
      const auto remove = [this, words = phrase.text] {
        save(bank_.remove(language_, topic(), words));
        typed_ = words;
        bench_.say(tr("Removed. It is in the box above, in case you want to change it or add it again."));
      };
      if (phrase.own) {
        form.body.add({text(phrase.text), button(tr("Remove"), remove).named(tr("Remove: {}", phrase.text))});
      } else {
        built_in.push_back(phrase.text);
      }
    }
    if (built_in.size() == phrases.size())
      form.body.add(text(tr("Nothing has been added to this topic yet."), Look::quiet));
    form.body.end_card();
    if (!built_in.empty()) form.body.add(text(tr("Always there: {}", join(built_in, " / ")), Look::quiet));
  }

 private:
  std::string_view topic() const { return phrase_topics()[topic_].name; }

  void save(const action::Save& change) {
    bench_.reload();  // So that the bank is read again even if saving fails.
    bench_.profile().save(change);
  }

  void add() {
    if (trim(typed_).empty()) return;
    save(bank_.add(language_, topic(), trim(typed_)));
    typed_.clear();
  }

  Workbench& bench_;
  Language language_;
  int topic_ = static_cast<int>(phrase_topics().size()) - 1;
  PhraseBank bank_{{}};
  std::string typed_;
};

class WordsPage : public Page {
 public:
  explicit WordsPage(Workbench& bench) : bench_(bench) {}

  // What the user has written is private, so it is shown only on request.
  void enter() override { shown_ = false; }

  void describe(Form& form) override {
    form.open(tr("Learned words"),
              tr("Hohoemi suggests the words that the user writes often. Add names here, or make it forget a word."));
    const auto add = [this] { add_word(); };
    form.body.card();
    form.body.add({text(tr("New word")).wide(220), bound_entry(tr("New word"), word_).on_enter(add), gap().wide(160)});
    form.body.add({text(tr("Reading in kana, if Japanese")).wide(220),
                   bound_entry(tr("Reading in kana, if Japanese"), reading_).on_enter(add),
                   button(tr("Add it"), add, Look::primary).wide(160).only_if(!trim(word_).empty())});
    form.body.end_card();
    if (!shown_) {
      form.body.banner(tr("The list comes from what the user has written. Ask them before you look."), Look::plain,
                       {button(tr("Show the words"), [this] { show(language_model()); })});
      return;
    }
    describe_words(form.body);
  }

 private:
  static constexpr int words_per_page = 5;

  /// Made for each change, since the assistant may have learnt more meanwhile.
  LanguageModel language_model() { return {share_folder() / "dictionaries", bench_.profile().records(word_records)}; }

  void show(const LanguageModel& model) {
    words_ = model.learnt_words();
    shown_ = true;
    filter();
  }

  void filter() {
    matches_.clear();
    const std::string wanted = ascii_lower(trim(search_));
    std::ranges::copy_if(words_, std::back_inserter(matches_), [&wanted](const LearntWord& word) {
      return ascii_lower(word.text + '\t' + word.reading).find(wanted) != std::string::npos;
    });
    page_ = std::min(page_, last_page());
  }

  int last_page() const { return std::max(0, static_cast<int>(matches_.size()) - 1) / words_per_page; }

  void describe_words(Column& body) {
    const auto search = [this](const std::string& typed) {
      search_ = typed;
      filter();
    };
    const auto turn = [this](int by) { return [this, by] { page_ = std::clamp(page_ + by, 0, last_page()); }; };
    body.card();
    body.add({text(tr("Look for")).wide(110), entry(tr("Look for"), search_, search),
              text(fmt::format("{} / {}", page_ + 1, last_page() + 1), Look::quiet).wide(90),
              button(tr("Previous page"), turn(-1)).only_if(page_ > 0),
              button(tr("Next page"), turn(1)).only_if(page_ < last_page())});
    for (int i = page_ * words_per_page; i < (page_ + 1) * words_per_page && i < std::ssize(matches_); ++i) {
      const LearntWord& word = matches_[i];
      body.add({text(word.text), text(word.reading == ascii_lower(word.text) ? "" : word.reading, Look::quiet),
                text(tr("Uses: {}", word.uses), Look::quiet).wide(130),
                button(tr("Forget it"), [this, forgotten = word.text] {
                  forget(forgotten);
                }).named(tr("Forget: {}", word.text))});
    }
    if (matches_.empty()) body.add(text(tr("There are no such words."), Look::quiet));
    body.end_card();
  }

  void add_word() {
    const std::string word(trim(word_));
    if (word.empty()) return;
    LanguageModel model = language_model();
    const auto changes = model.import(trim(reading_).empty() ? word : fmt::format("{}\t{}", trim(reading_), word));
    if (changes.empty())
      throw Error(tr("\"{}\" was not added. It is known already, or its reading is not in kana.", word));
    bench_.profile().save(changes);
    if (shown_) show(model);
    word_.clear();
    reading_.clear();
    bench_.say(tr("\"{}\" will be suggested from now on.", word));
  }

  void forget(const std::string& word) {
    LanguageModel model = language_model();
    bench_.profile().save(model.forget(word));
    show(model);
    bench_.say(tr("\"{}\" will not be suggested again, unless you add it here.", word));
  }

  Workbench& bench_;
  bool shown_ = false;
  std::vector<LearntWord> words_;
  std::vector<LearntWord> matches_;
  int page_ = 0;
  std::string search_;
  std::string word_;
  std::string reading_;
};

}  // namespace

std::unique_ptr<Page> make_phrases_page(Workbench& bench) { return std::make_unique<PhrasesPage>(bench); }
std::unique_ptr<Page> make_words_page(Workbench& bench) { return std::make_unique<WordsPage>(bench); }

}  // namespace hohoemi::setup
