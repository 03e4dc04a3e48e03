#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <random>

#include "core/error.h"
#include "dictionaries/unicode.h"
#include "tests/textentry/text_rig.h"
#include "textentry/typist/alignment.h"
#include "textentry/typist/simulated_typist.h"

namespace hohoemi::test {
namespace {

Language language_named(const std::string& name) { return name == "ja" ? Language::japanese : Language::english; }

std::string typed_by(TextRig& rig, const std::string& language, const PracticeSentence& sentence,
                     const TypistHabits& habits = {}) {
  type_sentence(rig.user, language_named(language), sentence.reading, sentence.text, habits);
  return join(rig.sent(), "|");
}

class Typist : public testing::TestWithParam<std::tuple<std::string, std::string, int>> {
 protected:
  const std::string& language() const { return std::get<0>(GetParam()); }
  TextSetup setup() const { return {language(), std::get<1>(GetParam()), std::get<2>(GetParam())}; }
};

TEST_P(Typist, MotionsAloneWriteTheSentencesAgain) {
  TextRig rig(setup());
  std::vector<std::string> sent;
  for (const PracticeSentence& sentence : practice_sentences(language(), 3)) {
    sent.push_back(typed_by(rig, language(), sentence));
    EXPECT_EQ(ascii_lower(sent.back()), sentence.text);
  }
  TextRig replay(setup());
  for (const Motion& motion : rig.user.motions()) {
    for (const MotionEvent& event : events_of(motion)) replay.engine.feed(event);
  }
  EXPECT_EQ(replay.sent(), sent);
}

TEST_P(Typist, MendsItsSlips) {
  TextRig rig(setup());
  std::mt19937 random(1);
  int slips = 0;
  const TypistHabits habits{[&] { return random() % 4 != 0 ? 0 : ++slips % 2 * 2 - 1; }, std::get<2>(GetParam()) - 1};
  for (const PracticeSentence& sentence : practice_sentences(language(), 3)) {
    EXPECT_EQ(ascii_lower(typed_by(rig, language(), sentence, habits)), sentence.text);
  }
  EXPECT_GT(slips, 3);
}

INSTANTIATE_TEST_SUITE_P(All, Typist,
                         testing::Combine(testing::Values("ja", "en"), testing::Values("quick", "classic"),
                                          testing::Values(1, 2, 3)),
                         [](const auto& run) {
                           return fmt::format("{}_{}_{}", std::get<0>(run.param), std::get<1>(run.param),
                                              std::get<2>(run.param));
                         });

TEST(AwkwardSentence, ComesOutExactlyInJapanese) {
  const std::vector<PracticeSentence> sentences{{"はしのはしをはしる", "箸の端を奔る"},
                                                {"ねこといぬ", "ネコとイヌ"},
                                                {"ゔぁいおりん", "ヴァイオリン"},
                                                {"「はい」と3かい！", "「はい」と3回！"},
                                                {"NHKをみる", "NHKを観る"},
                                                {"はいそうです", "はい、そうです。"},
                                                {"にっぽんのなつ", "日本の夏"},
                                                {"、ー。", "、ー。"},
                                                {"こうこう", "煌鋼"},
                                                {"さんじにきて", "3時に来て"}};
  for (const char* layout : {"quick", "classic"}) {
    TextRig rig({.layout = layout});
    for (const PracticeSentence& sentence : sentences)
      EXPECT_EQ(typed_by(rig, "ja", sentence), sentence.text) << layout;
  }
}

TEST(AwkwardSentence, ComesOutExactlyInEnglish) {
  for (const char* layout : {"quick", "classic"}) {
    TextRig rig({"en", layout});
    for (const char* text :
         {"I can't, Dr. Zyx!", "Pay $3.50 (or 10%) at 9:30", "See bob@example.org :)", "NASA's X-ray"}) {
      EXPECT_EQ(ascii_lower(typed_by(rig, "en", {"", text})), ascii_lower(text)) << layout;
    }
    EXPECT_EQ(typed_by(rig, "en", {"", "My McCoy"}), "My McCoy");
  }
}

TEST(AwkwardSentence, IsSentAsNearAsItCanBe) {
  TextRig japanese;
  EXPECT_THAT(typed_by(japanese, "ja", {"きょうはぬです", "今日は鬱です"}), testing::MatchesRegex("今日は.+です"));
  TextRig english({"en"});
  EXPECT_EQ(typed_by(english, "en", {"", "it’s ★fine"}), "It's fine");
}

TEST(AwkwardSentence, IsRefusedIfItIsNoText) {
  TextRig rig({"en"});
  EXPECT_THROW(typed_by(rig, "en", {"", "\xff"}), Error);
  EXPECT_THROW(typed_by(rig, "en", {"", std::string(max_sentence_length + 1, 'a')}), Error);
  EXPECT_THAT(rig.user.motions(), testing::IsEmpty());
}

RC_GTEST_PROP(AwkwardSentence, OfAnyAsciiComesOutWhole, ()) {
  const auto keys = rc::gen::elementOf(std::string("aIt  .,'?(:)@7#"));
  const std::string text(trim(*rc::gen::resize(10, rc::gen::container<std::string>(keys))));
  TextRig rig({"en", *rc::gen::element<std::string>("quick", "classic")});
  RC_ASSERT(ascii_lower(typed_by(rig, "en", {"", text})) == ascii_lower(text));
}

RC_GTEST_PROP(AwkwardSentence, OfAnyKanaComesOutWhole, ()) {
  const auto kana = rc::gen::elementOf(std::u16string(u"あかがぱっゃんをー、。！7"));
  const std::string text = to_utf8(*rc::gen::resize(6, rc::gen::container<std::u16string>(kana)));
  TextRig rig;
  RC_ASSERT(typed_by(rig, "ja", {text, text}) == text);
}

TEST(Alignment, CutsWhereTheKanaAllow) {
  const Alignment alignment(u"きょうはてんき", u"今日は天気");
  EXPECT_TRUE(alignment.allows({3, 4}));
  EXPECT_TRUE(alignment.allows({4, 5}));
  EXPECT_FALSE(alignment.allows({3, 5}));
  EXPECT_FALSE(alignment.allows({2, 2}));
  EXPECT_FALSE(Alignment(u"ああああああああ", u"亜").allows({}));
}

}  // namespace
}  // namespace hohoemi::test
