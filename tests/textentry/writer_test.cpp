#include "textentry/writer.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "dictionaries/unicode.h"
#include "tests/support/files.h"

namespace hohoemi {
namespace {

LanguageAid built_aid() { return {test::built_share_folder() / "dictionaries", {}}; }

std::string english_after(std::u16string_view keys) {
  LanguageAid aid = built_aid();
  Writer writer(aid, {Language::english}, false);
  for (const char16_t key : keys) writer.type(key);
  return to_utf8(writer.composition().text());
}

void edit_at_random(Writer& writer) {
  const char16_t key = *rc::gen::elementOf(std::u16string(u"かはつん、。ab '."));
  const std::u16string typed = writer.composition().typed;
  const int kind = *rc::gen::resize(100, rc::gen::inRange(0, 12));
  if (kind == 0) writer.erase();
  if (kind == 1) writer.mark(*rc::gen::element(u'゛', u'゜', u'小'));
  if (kind == 2) writer.put(u"😀");
  if (kind == 3) writer.take(u"天気", u"てんき", typed.size());
  if (kind == 4) writer.move_caret(static_cast<Composition::Move>(*rc::gen::resize(100, rc::gen::inRange(0, 6))));
  if (kind == 5) writer.finish();
  if (kind > 5) writer.type(key);
}

TEST(Writer, HandlesEnglishCapitalsAndSpaces) {
  EXPECT_EQ(english_after(u"yes ,i can't on monday.why?"), "Yes, I can't on Monday. Why? ");
  EXPECT_EQ(english_after(u"me@home"), "me@home");
}

TEST(Writer, MovesByWordsAndWholeCharacters) {
  Composition text{Language::english, u"one two 😀"};
  text.move_caret(Composition::Move::left);
  EXPECT_EQ(text.after, u"😀");
  text.move_caret(Composition::Move::word_left);
  EXPECT_EQ(text.before, u"one ");
  text.move_caret(Composition::Move::word_right);
  text.move_caret(Composition::Move::right);
  text.erase();
  EXPECT_EQ(text.text(), u"one two ");
}

TEST(Writer, LosesNothingAtItsLimits) {
  LanguageAid aid = built_aid();
  Writer writer(aid, {.before = std::u16string(Composition::max_length - Writer::max_typed - 1, u'あ')}, false);
  for (std::size_t i = 0; i <= Writer::max_typed; ++i) writer.type(u'ん');
  EXPECT_EQ(writer.composition().typed, u"ん");
  EXPECT_FALSE(writer.full());
  writer.type(u'ん');
  EXPECT_TRUE(writer.full());
  EXPECT_EQ(writer.finish().size(), Composition::max_length);
}

RC_GTEST_PROP(Writer, TakesBackEveryEditAndAllThatItTaught, ()) {
  static LanguageAid aid = built_aid();
  Writer writer(aid, {*rc::gen::element(Language::japanese, Language::english)}, false);
  std::vector<Composition> states{writer.composition()};
  for (int edits = *rc::gen::inRange(1, 30); edits > 0; --edits) {
    edit_at_random(writer);
    if (writer.composition() != states.back()) states.push_back(writer.composition());
    RC_ASSERT(Composition::from_record(writer.composition().to_record()) == std::optional(writer.composition()));
  }
  for (states.pop_back(); !states.empty(); states.pop_back()) {
    RC_ASSERT(writer.undo());
    RC_ASSERT(writer.composition() == states.back());
  }
  RC_ASSERT(!writer.undo());
  RC_ASSERT(aid.problem().empty());
  RC_ASSERT(aid.ask(&LanguageModel::learnt_words).empty());
}

TEST(Composition, RefusesADamagedRecord) {
  EXPECT_TRUE(Composition::from_record("1\nja\n天気\n\n"));
  for (const char* record : {"", "1\nja\n天気", "2\nja\n天気\n\n", "1\nja\n\xff\n\n"}) {
    EXPECT_FALSE(Composition::from_record(record)) << record;
  }
}

}  // namespace
}  // namespace hohoemi
