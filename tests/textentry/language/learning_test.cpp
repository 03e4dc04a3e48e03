#include <fmt/core.h>
#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "core/error.h"
#include "core/strings.h"
#include "tests/textentry/language/built_model.h"

namespace hohoemi::test {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

/// A model, and the records that a profile would hold for it.
struct Learner {
  void keep(const std::vector<action::Save>& changes) {
    for (const action::Save& change : changes) {
      EXPECT_EQ(change.kind, word_records);
      records.erase(change.key);
      if (change.value) records[change.key] = *change.value;
    }
  }

  std::string stored() const {
    std::string all;
    for (const auto& [key, value] : records) all += key + value;
    return all;
  }

  std::vector<std::string> words() const {
    std::vector<std::string> known;
    for (const LearntWord& word : model.learnt_words()) known.push_back(word.reading + "=" + word.text);
    return known;
  }

  LanguageModel model = built_model();
  Records records;
};

class Learning : public testing::Test, public Learner {};

TEST_F(Learning, AChosenSpellingComesFirstAtOnceAndAfterARestart) {
  const Typing typing = japanese("こうえん");
  ASSERT_NE(model.convert(typing, 1).at(0).text, "講演");
  keep(model.learn({Language::japanese, "", "講演", "こうえん"}));
  EXPECT_EQ(model.convert(typing, 1).at(0).text, "講演");
  EXPECT_EQ(built_model(records).convert(typing, 1).at(0).text, "講演");
}

TEST_F(Learning, ANewNameIsOfferedInOtherPlacesToo) {
  keep(model.learn({Language::japanese, "", "燈里杏", "ひりあ"}));
  keep(model.learn({Language::english, "Call ", "Zorblat"}));
  EXPECT_THAT(first_page(model, japanese("ひり", "明日は")), Contains("燈里杏"));
  EXPECT_THAT(first_page(model, english("zo", "I saw ")), Contains("Zorblat"));
  EXPECT_EQ(model.reading_of("燈里杏さん"), "ひりあさん");
}

TEST_F(Learning, PiecesBecomeOnePhrase) {
  for (int time = 0; time < 2; ++time) {
    keep(model.learn({Language::japanese, "", "盆栽", "ぼんさい"}));
    keep(model.learn({Language::japanese, "盆栽", "に霧を", "にきりを"}));
    keep(model.learn({Language::japanese, "盆栽に霧を", "吹いて", "ふいて"}));
  }
  EXPECT_EQ(records.size(), 2U);
  EXPECT_THAT(first_page(model, japanese("ぼ")), Contains("盆栽に霧を吹いて"));
}

TEST_F(Learning, UndoLeavesNoTraceEvenAfterARestart) {
  const Lesson lesson{Language::japanese, "", "燈里杏", "ひりあ"};
  keep(model.learn(lesson));
  EXPECT_EQ(built_model(records).unlearn(lesson).size(), 1U);
  keep(model.unlearn(lesson));
  EXPECT_THAT(records, IsEmpty());
  EXPECT_EQ(first_page(model, japanese("ひり")), first_page(fresh_model(), japanese("ひり")));
  EXPECT_THAT(texts_of(model.convert(japanese("ひりあ"), 50)), Not(Contains("燈里杏")));
  EXPECT_THAT(model.unlearn(lesson), IsEmpty());
}

TEST(LearningAtRandom, UndoRestoresTheRecordsAndTheRecordsRestoreTheModel) {
  Learner learner;
  EXPECT_TRUE(rc::check([&](bool in_english) {
    const std::vector<std::string> pieces = in_english
                                                ? std::vector<std::string>{"I", "want", "tea", "Zed", ".", ","}
                                                : std::vector<std::string>{"水", "を", "ください", "。", "\t12", "😀"};
    const Language language = in_english ? Language::english : Language::japanese;
    std::vector<std::pair<Lesson, Records>> steps;
    std::string before;
    for (int step = *rc::gen::inRange(1, 6); step > 0; --step) {
      if (*rc::gen::inRange(0, 5) == 4) before.clear();
      steps.emplace_back(Lesson{language, before, *rc::gen::elementOf(pieces)}, learner.records);
      learner.keep(learner.model.learn(steps.back().first));
      before += steps.back().first.text + (in_english ? " " : "");
    }
    const Typing typing{language, before};
    if (*rc::gen::inRange(0, 4) == 0) {
      RC_ASSERT(first_page(learner.model, typing) == first_page(built_model(learner.records), typing));
    }
    for (; !steps.empty(); steps.pop_back()) {
      learner.keep(learner.model.unlearn(steps.back().first));
      RC_ASSERT(learner.records == steps.back().second);
    }
  }));
}

TEST_F(Learning, AForgottenWordIsErasedAndStaysAwayUntilItIsImported) {
  const Lesson lesson{Language::japanese, "", "天気が悪い", "てんきがわるい"};
  keep(model.learn(lesson));
  keep(model.forget("天気"));
  keep(model.learn(lesson));
  EXPECT_THAT(stored(), Not(HasSubstr("天気")));
  model = built_model(records);
  EXPECT_THAT(first_page(model, japanese("て")), Not(Contains(HasSubstr("天気"))));
  EXPECT_EQ(model.convert(japanese("てんき"), 1).at(0).text, "天気");
  keep(model.import("てんき\t天気\n"));
  EXPECT_THAT(first_page(built_model(records), japanese("て")), Contains("天気"));
}

TEST_F(Learning, ForgettingAnEnglishWordSparesLongerOnes) {
  keep(model.learn({Language::english, "", "Car keys"}));
  keep(model.learn({Language::english, "", "Carpet"}));
  keep(model.forget("car"));
  EXPECT_THAT(words(), testing::ElementsAre("carpet=carpet"));
}

TEST_F(Learning, ImportsWordListsAsPeopleWriteThem) {
  keep(
      model.import("家族の名前\r\nよみ,単語\r\nひりあ,燈里杏\r\n\r\n\"瑠獅\","
                   "\"ルシ\"\nぺこすけ　辺古助\nもげた\t茂解太\t人名\nZorblat\n"));
  EXPECT_THAT(words(), testing::UnorderedElementsAre("ひりあ=燈里杏", "るし=瑠獅", "ぺこすけ=辺古助", "もげた=茂解太",
                                                     "zorblat=Zorblat"));
  EXPECT_EQ(model.convert(japanese("ぺこすけさんがきた"), 1).at(0).text, "辺古助さんが来た");
  EXPECT_THAT(model.import("ひりあ\t燈里杏\n"), IsEmpty());
}

TEST_F(Learning, AListedSpellingBeatsTheUsualOneUntilItIsForgotten) {
  keep(model.import("たなか,田仲\n"));
  EXPECT_EQ(model.convert(japanese("たなかさん"), 1).at(0).text, "田仲さん");
  keep(model.forget("田仲"));
  EXPECT_EQ(model.convert(japanese("たなかさん"), 1).at(0).text, "田中さん");
}

TEST_F(Learning, ImportsOldTextsInBothLanguages) {
  keep(model.import("盆栽に霧を吹いた。盆栽に霧を吹く。\nMy budgie sings. My budgie sleeps, mostly.\n"));
  EXPECT_THAT(first_page(model, japanese("", "盆栽に")), Contains(testing::StartsWith("霧")));
  EXPECT_THAT(first_page(model, english("b", "My ")), Contains("budgie"));
}

TEST_F(Learning, TheOldestTextGivesWayButListedWordsStay) {
  keep(model.import("Zorblat\nThe quokka came first.\n"));
  std::string text;
  for (std::size_t line = 0; line < max_learnt_words / 5; ++line) text += "one two three four five six seven\n";
  keep(model.import(text));
  EXPECT_THAT(words(), Contains("zorblat=Zorblat"));
  EXPECT_THAT(stored(), Not(HasSubstr("quokka")));
  EXPECT_EQ(records.size(), 1 + max_learnt_words / 7);
}

TEST_F(Learning, RefusesAListThatCannotBeKeptAndLearnsNoneOfIt) {
  std::string list;
  for (std::size_t word = 0; word <= max_listed_words; ++word) list += fmt::format("w{}\n", word);
  EXPECT_THROW(model.import(list), Error);
  EXPECT_THROW(model.import("fine\n\xff\n"), Error);
  EXPECT_THAT(words(), IsEmpty());
}

TEST_F(Learning, WordsSurviveANewDictionary) {
  keep(model.learn({Language::japanese, "", "燈里杏", "ひりあ"}));
  std::string& value = records.begin()->second;
  value.insert(value.find('\x1e'), "0");
  EXPECT_THAT(first_page(built_model(records), japanese("ひり")), Contains("燈里杏"));
}

TEST_F(Learning, ARecordOfALaterVersionIsLeftAlone) {
  records = {{"passage/000000001", "2\tunknown"}};
  keep(built_model(records).learn({Language::english, "", "Hello"}));
  EXPECT_EQ(records.size(), 2U);
  EXPECT_EQ(records.begin()->second, "2\tunknown");
}

TEST_F(Learning, ADamagedRecordCostsOnlyItself) {
  keep(model.import("Zorblat\n水をください。\n"));
  EXPECT_TRUE(rc::check([&](char byte) {
    Records damaged = records;
    std::string& value = damaged.rbegin()->second;
    value[*rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, value.size()))] = byte;
    const LanguageModel opened = built_model(damaged);
    RC_ASSERT(first_page(opened, english("zorb")).at(0) == "Zorblat");
    RC_ASSERT(!first_page(opened, japanese("み")).empty());
  }));
}

}  // namespace
}  // namespace hohoemi::test
