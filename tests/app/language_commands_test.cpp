#include <gmock/gmock.h>

#include "core/strings.h"
#include "tests/support/process.h"

namespace hohoemi::test {
namespace {

class LanguageCommands : public testing::Test {
 protected:
  Finished run(std::vector<std::string> arguments, std::string_view input = "") const {
    arguments.insert(arguments.end(), {"--profile", folder / "person.db"});
    return run_hohoemi(std::move(arguments), input);
  }

  static void expect_failure(const Finished& finished, const std::string& message) {
    EXPECT_EQ(finished.status, 1);
    EXPECT_THAT(finished.err, testing::HasSubstr(message));
  }

  ScratchFolder folder;
};

TEST_F(LanguageCommands, ConvertAnswersEveryLineEvenFromWindows) {
  const Finished finished = run({"convert", "--top", "2"}, "\xef\xbb\xbfみずをください\r\n\r\nてんき");
  EXPECT_EQ(finished.status, 0);
  EXPECT_THAT(finished.out, testing::MatchesRegex("水をください\t[^\t\n]+\n\n天気\t[^\t\n]+\n"));
}

TEST_F(LanguageCommands, PredictCompletesBothLanguages) {
  const auto lines = split(run({"predict"}, "て\nthank y\n").out, '\n');
  EXPECT_THAT(split(lines.at(0), '\t'), testing::AllOf(testing::SizeIs(8), testing::Contains("天気")));
  EXPECT_THAT(split(lines.at(1), '\t'), testing::Contains("thank you"));
  EXPECT_THAT(split(run({"predict", "--after", "Thank"}, "\n").out, '\t'), testing::Contains("you"));
}

TEST_F(LanguageCommands, BadInputIsNamedByItsLine) {
  const Finished invalid = run({"convert"}, "みず\n\x82\xa0\n");
  expect_failure(invalid, "Input line 2: The text is not valid UTF-8");
  EXPECT_EQ(invalid.out, "水\n");
  std::string endless;
  while (endless.size() < 3'000'000) endless += "あ";
  expect_failure(run({"predict"}, endless), "Input line 1: The text is longer than 500 characters");
  expect_failure(run({"predict"}, std::string(100'000, ' ')), "longer than 500 characters");
  EXPECT_EQ(run({"convert", "--top", "0"}).status, 2);
}

TEST_F(LanguageCommands, AMissingOrDamagedDictionaryIsNamed) {
  const auto convert = [&] {
    return run_program({hohoemi_program(), "convert", "--profile", folder / "person.db"},
                       {{"HOHOEMI_SHARE", folder.path().string()}}, "みず\n");
  };
  expect_failure(convert(), "ja_lexicon.dic");
  std::filesystem::create_directory(folder / "dictionaries");
  for (const auto& file : std::filesystem::directory_iterator(built_share_folder() / "dictionaries")) {
    std::filesystem::create_symlink(file, folder.path() / "dictionaries" / file.path().filename());
  }
  EXPECT_EQ(convert().out, "水\n");
  std::string bytes = read_file(folder / "dictionaries/ja_everyday.dic");
  bytes[10'000] ^= 1;
  std::filesystem::remove(folder / "dictionaries/ja_everyday.dic");
  folder.write("dictionaries/ja_everyday.dic", bytes);
  expect_failure(convert(), "ja_everyday.dic is damaged");
}

TEST_F(LanguageCommands, WordsAreImportedInAnyEncodingListedAndForgotten) {
  const std::u16string wide = u"\ufeffひりあ\t燈里杏\r\n";
  const std::string utf16(reinterpret_cast<const char*>(wide.data()), 2 * wide.size());
  const std::string shift_jis = "\x82\xbd\x82\xc8\x82\xa9,\x93\x63\x92\x87\r\n";
  EXPECT_EQ(run({"words", "import", folder.write("wide.txt", utf16)}).status, 0);
  EXPECT_EQ(run({"words", "import", folder.write("excel.csv", shift_jis)}).status, 0);
  EXPECT_EQ(run({"words", "list"}).out, "たなか\t田仲\t1\nひりあ\t燈里杏\t1\n");
  EXPECT_EQ(run({"convert"}, "たなかさん\n").out, "田仲さん\n");
  EXPECT_EQ(run({"words", "forget", "田仲"}).status, 0);
  EXPECT_EQ(run({"convert"}, "たなかさん\n").out, "田中さん\n");
  EXPECT_EQ(run({"words", "list"}).out, "ひりあ\t燈里杏\t1\n");
  EXPECT_THAT(read_file(folder / "person.db"), testing::Not(testing::HasSubstr("田仲")));
}

TEST_F(LanguageCommands, AFileThatIsNoWordListIsRefused) {
  const auto import = [&](const std::string& file) { return run({"words", "import", file}); };
  expect_failure(import(folder / "none.txt"), "Cannot read");
  expect_failure(import(folder.path().string()), "Cannot read");
  expect_failure(import(folder.write("empty.txt", "\n")), "holds no words");
  expect_failure(import(folder.write("list.xlsx", std::string("PK\3\4\24\0\0\0\10\0\0\0!\0b\xee\x9dh", 18))),
                 "not plain text");
  expect_failure(import(folder.write("huge.txt", std::string(9 << 20, 'a'))), "larger than 8 MB");
  EXPECT_EQ(run({"words", "list"}).out, "");
}

}  // namespace
}  // namespace hohoemi::test
