#pragma once

#include <algorithm>
#include <map>
#include <vector>

#include "textentry/language/forgotten.h"
#include "textentry/language/language_model.h"
#include "textentry/language/passage.h"
#include "textentry/language/word_model.h"

namespace hohoemi {

/// What has been learnt: a bounded history of passages, a record each, whose counts are kept in the two word models.
/// The public calls are as in LanguageModel.
class Memory {
 public:
  /// The models must outlive it. Records that it cannot read are left alone.
  Memory(WordModel& japanese, WordModel& english, const Records& records);

  const Forgotten& forgotten() const { return forgotten_; }

  std::vector<action::Save> learn(const Lesson& lesson);
  std::vector<action::Save> unlearn(const Lesson& lesson);
  std::vector<action::Save> forget(std::string_view text);
  std::vector<action::Save> import(std::string_view text);
  std::vector<LearntWord> learnt_words() const;

 private:
  using Serial = int;

  WordModel& model_for(Language language) const { return language == Language::japanese ? *japanese_ : *english_; }
  const Lexicon& lexicon() const { return *japanese_->lexicon(); }
  Serial latest_serial() const { return passages_.empty() ? 0 : passages_.rbegin()->first; }
  Serial next_serial() const { return std::max(latest_serial(), unreadable_) + 1; }
  bool is_forgotten(const Passage& passage) const;

  void count(const Passage& passage, int sign);
  void count_end(Serial serial, int sign);
  void put(Serial serial, Passage passage);
  void erase(Serial serial);

  /// Makes room, brings the models up to date, and hands over the changes.
  std::vector<action::Save> finish();

  WordModel* japanese_;
  WordModel* english_;
  std::map<Serial, Passage> passages_;
  Serial open_ = 0;        // The passage that may yet go on, and so is not counted as ending a message.
  Serial unreadable_ = 0;  // The latest record that is left alone.
  std::size_t written_words_ = 0;
  std::size_t listed_words_ = 0;
  Forgotten forgotten_;
  std::vector<action::Save> changes_;
};

}  // namespace hohoemi
