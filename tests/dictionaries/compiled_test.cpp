#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <cmath>

#include "core/error.h"
#include "core/strings.h"
#include "dictionaries/analysis.h"
#include "dictionaries/everyday_model.h"
#include "dictionaries/trigram.h"
#include "dictionaries/unicode.h"
#include "tests/support/process.h"

namespace hohoemi {
namespace {

std::filesystem::path compiled_folder() { return test::built_share_folder() / "dictionaries"; }

const Lexicon& built_lexicon() {
  static const Lexicon lexicon(compiled_folder());
  return lexicon;
}

std::vector<std::string> texts_read_as(const EntryTable& table, std::u16string_view reading) {
  std::vector<std::string> texts;
  const PrefixRange range = table.with_reading(reading);
  for (auto row = range.first; row != range.last; ++row) texts.push_back(to_utf8(table.text(row)));
  return texts;
}

test::Finished run_compiler(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), (test::build_folder() / "compile_dictionaries").string());
  return test::run_program(arguments);
}

TEST(Lexicon, HoldsWordsNumbersAndCharacters) {
  EXPECT_GT(built_lexicon().words().size(), 1'000'000U);
  EXPECT_THAT(texts_read_as(built_lexicon().words(), u"てんき"), testing::IsSupersetOf({"天気", "転機", "転記"}));
  EXPECT_THAT(texts_read_as(built_lexicon().words(), u"にじゅうご"), testing::IsSupersetOf({"25", "二十五"}));
  EXPECT_THAT(texts_read_as(built_lexicon().characters(), u"やじるし"), testing::Contains("→"));
}

TEST(Trigram, TheWordsAfterTwoOthersShareAllTheProbability) {
  const auto total_after = [](std::string_view file, std::u16string_view first, std::u16string_view second) {
    const Trigram trigram(compiled_folder() / file);
    const Trigram::Followers followers = trigram.after(trigram.find(first), trigram.find(second));
    EXPECT_FALSE(followers.trigrams.empty());
    double total = 0;
    for (std::uint32_t word = 0; word < trigram.size(); ++word)
      total += std::exp(trigram.log_probability(followers, word));
    return total;
  };
  EXPECT_NEAR(total_after(Trigram::english_file, u"i", u"want"), 1, 0.03);
  EXPECT_NEAR(total_after(Trigram::japanese_file, u"今日\tきょう", u"は\tは"), 1, 0.03);
}

TEST(JapaneseWords, FollowTheGivenReading) {
  const auto first_reading = [](std::u16string_view reading) {
    return to_utf8(split_japanese(built_lexicon(), u"辛いです", reading).front().reading);
  };
  EXPECT_EQ(first_reading(u"からいです"), "からい");
  EXPECT_EQ(first_reading(u"つらいです"), "つらい");
}

RC_GTEST_PROP(JapaneseWords, SpellAnyTextAndAnyReadingAgain, ()) {
  const auto any_of = [](const std::vector<std::string>& parts) {
    return to_utf16(
        join(*rc::gen::resize(8, rc::gen::container<std::vector<std::string>>(rc::gen::elementOf(parts))), ""));
  };
  const std::u16string text = any_of({"天気", "が", "っ", "ア", "12", "x", "😀", "。", " ", "𠮷"});
  const std::u16string reading = text.empty() ? u"" : any_of({"てんき", "が", "あ", "ん"});
  Token whole;
  for (const Token& token : split_japanese(built_lexicon(), text, reading)) {
    whole.text += token.text;
    whole.reading += token.reading;
  }
  RC_ASSERT(to_utf8(whole.text) == to_utf8(text));
  RC_ASSERT(reading.empty() || whole.reading == reading);
}

TEST(Compiler, RefusesAProgramThatHoldsNoDictionary) {
  const test::ScratchFolder folder;
  const std::string wrong = folder.write("mozc_server", "not the program");
  const test::Finished run = run_compiler({"debian", folder / "out", wrong, wrong, wrong, wrong});
  EXPECT_EQ(run.status, 1);
  EXPECT_THAT(run.err, testing::HasSubstr("mozc_server holds no dictionary"));
  EXPECT_TRUE(std::filesystem::is_empty(folder / "out"));
}

class ListCompiler : public testing::Test {
 protected:
  ListCompiler() {
    for (const auto name : {Lexicon::file_name, Trigram::english_file}) {
      std::filesystem::create_symlink(compiled_folder() / name, folder / name);
    }
  }

  test::Finished compile(std::string_view list) const {
    return run_compiler({"lists", folder.path().string(), folder.write("ja_test.txt", list)});
  }

  test::ScratchFolder folder;
};

TEST_F(ListCompiler, AddsNewWordsAndGivesTheSameFileEachTime) {
  ASSERT_EQ(compile("# A comment\nぬぽぬぽ\tヌポヌポ\t5\n").status, 0);
  const std::string path = folder / EverydayModel::japanese_file;
  const std::string first = test::read_file(path);
  ASSERT_EQ(compile("ぬぽぬぽ\tヌポヌポ\t5\r\n\r\n").status, 0);
  EXPECT_TRUE(test::read_file(path) == first);
  const EverydayModel model(path, built_lexicon().identity(), built_lexicon().classes().count);
  EXPECT_THAT(texts_read_as(model.words(), u"ぬぽぬぽ"), testing::ElementsAre("ヌポヌポ"));
  EXPECT_THROW(EverydayModel(path, built_lexicon().identity() + 1, built_lexicon().classes().count), Error);
}

TEST_F(ListCompiler, NamesTheLineThatIsWrong) {
  const test::Finished run = compile("みず\t水\nおちゃ\tお茶\t9\n");
  EXPECT_EQ(run.status, 1);
  EXPECT_THAT(run.err, testing::HasSubstr("ja_test.txt, line 2: the weight must be from 1 to 5"));
}

}  // namespace
}  // namespace hohoemi
