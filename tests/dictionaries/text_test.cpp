#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "core/error.h"
#include "dictionaries/analysis.h"
#include "dictionaries/ngram_counts.h"
#include "dictionaries/numerals.h"
#include "dictionaries/unicode.h"

namespace hohoemi {
namespace {

using testing::ElementsAre;

std::vector<std::string> in_utf8(const std::vector<std::u16string>& texts) {
  std::vector<std::string> narrow;
  std::ranges::transform(texts, std::back_inserter(narrow), to_utf8);
  return narrow;
}

RC_GTEST_PROP(Unicode, AnyBytesComeBackOrAreRefused, (const std::string& bytes)) {
  std::u16string units;
  try {
    units = to_utf16(bytes);
  } catch (const Error&) {
    RC_SUCCEED_IF(std::ranges::any_of(bytes, [](unsigned char byte) { return byte >= 0x80; }));
  }
  RC_ASSERT(to_utf8(units) == bytes);
}

TEST(Unicode, KeepsCharactersBeyondTheFirstPlane) { EXPECT_EQ(to_utf8(to_utf16("𠮷野家😀")), "𠮷野家😀"); }

TEST(Unicode, ComposesLooseMarksAndWidensHalfWidthKana) {
  EXPECT_EQ(to_utf8(composed_utf16("か\u3099っこう ﾊﾟﾝ")), "がっこう パン");
}

TEST(Numerals, AreRewrittenInEveryStyle) {
  EXPECT_THAT(in_utf8(other_numerals(u"二十五日")), ElementsAre("25日", "２５日"));
  EXPECT_THAT(in_utf8(other_numerals(u"10300円")), ElementsAre("一万三百円", "１０３００円"));
  EXPECT_THAT(other_numerals(u"090"), testing::IsEmpty());
  EXPECT_THAT(other_numerals(u"天気"), testing::IsEmpty());
}

TEST(Numerals, AreReadWithTheirSoundChanges) {
  EXPECT_THAT(in_utf8(numeral_readings(3600)), ElementsAre("さんぜんろっぴゃく", "さんぜんろっぴゃっ"));
  EXPECT_THAT(in_utf8(numeral_readings(18)), ElementsAre("じゅうはち", "じゅうはっ"));
}

RC_GTEST_PROP(Numerals, KanjiKeepTheValue, ()) {
  const auto value = *rc::gen::resize(100, rc::gen::inRange<std::uint64_t>(1, 10'000'000));
  RC_PRE(kanji_numeral(value).size() <= 12U);
  RC_ASSERT(to_utf8(other_numerals(kanji_numeral(value)).at(0)) == std::to_string(value));
}

TEST(EnglishWords, KeepApostrophesAndEndOnlyAtRealStops) {
  std::vector<std::u16string> words;
  for (const Token& token : split_english(u"Dr. Lee’s here, at 3.30... 'Good'?")) words.push_back(token.reading);
  EXPECT_THAT(in_utf8(words), ElementsAre("dr", "lee's", "here", "at", "3", "30", ".", "good", "."));
}

RC_GTEST_PROP(NgramCounts, AreTakenAwayWithoutATraceInAnyOrder, ()) {
  auto phrases = *rc::gen::resize(12, rc::gen::container<std::vector<std::vector<int>>>(
                                          rc::gen::container<std::vector<int>>(rc::gen::inRange(1, 4))));
  NgramCounts counts;
  const auto count_all = [&](int weight) {
    for (const auto& phrase : phrases) {
      Trail trail = Trail::sentence_start();
      for (const int word : phrase) {
        counts.add(trail, word, word % 2 + 1, weight);
        trail = trail.then(std::u16string(word, u'あ'), word % 2 + 1);
      }
    }
  };
  count_all(unit_weight);
  RC_PRE(!counts.contexts().empty());
  std::ranges::sort(phrases);
  count_all(-unit_weight);
  RC_ASSERT(counts.contexts().empty());
}

}  // namespace
}  // namespace hohoemi
