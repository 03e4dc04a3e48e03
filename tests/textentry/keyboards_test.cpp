#include "textentry/keyboards.h"

#include <gmock/gmock.h>

namespace hohoemi {
namespace {

TEST(Keyboards, SpellEveryModernKana) {
  for (char16_t kana = u'ぁ'; kana <= u'ゔ'; ++kana) {
    if (kana == u'ゐ' || kana == u'ゑ') continue;
    const auto [key, mark] = spelling_of(kana);
    EXPECT_TRUE(find_key(Keyboard::kana, key)) << static_cast<int>(kana);
    EXPECT_EQ(mark == 0 ? key : toggle_mark(key, mark), kana);
  }
}

TEST(Keyboards, HaveEveryCharacterOfAPassword) {
  for (char16_t key = u' '; key <= u'~'; ++key) {
    if (key >= u'A' && key <= u'Z') continue;
    EXPECT_TRUE(find_key(Keyboard::letters, key) || find_key(Keyboard::symbols, key)) << static_cast<char>(key);
  }
}

TEST(Keyboards, ToggleAndExchangeMarks) {
  EXPECT_EQ(toggle_mark(u'が', u'゛'), u'か');
  EXPECT_EQ(toggle_mark(u'ば', u'゜'), u'ぱ');
  EXPECT_EQ(toggle_mark(u'づ', u'小'), u'っ');
  EXPECT_EQ(toggle_mark(u'ウ', u'゛'), u'ヴ');
  EXPECT_EQ(toggle_mark(u'が', u'゜'), u'が');
  EXPECT_EQ(toggle_mark(u'a', u'小'), u'a');
}

TEST(Keyboards, SlipAlongTheScan) {
  using testing::UnorderedElementsAre;
  EXPECT_THAT(slips_on(Keyboard::kana, true).neighbours["き"], UnorderedElementsAre("か", "く"));
  EXPECT_THAT(slips_on(Keyboard::kana, true).neighbours["ゆ"], UnorderedElementsAre("や", "よ"));
  EXPECT_THAT(slips_on(Keyboard::kana, false).neighbours["き"], UnorderedElementsAre("い", "し"));
  EXPECT_THAT(slips_on(Keyboard::english, false).neighbours["g"], UnorderedElementsAre("f"));
}

}  // namespace
}  // namespace hohoemi
