#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "core/strings.h"
#include "dictionaries/unicode.h"
#include "tests/support/files.h"
#include "textentry/ready_phrases.h"

namespace hohoemi {
namespace {

/// The reading is all kana, and has the text's own kana in the right places.
bool reads_as(std::string_view reading, std::string_view text) {
  const std::u16string kana = to_utf16(reading);
  std::u16string rest = kana;
  for (const char16_t unit : to_hiragana(to_utf16(text))) {
    if (script_of(unit) != Script::hiragana) continue;
    const std::size_t place = rest.find(unit);
    if (place == std::u16string::npos) return false;
    rest.erase(0, place + 1);
  }
  return std::ranges::count(kana, Script::kanji, script_of) == 0 && kana == to_hiragana(kana);
}

TEST(Lists, HaveFittingReadingsAndNoEntryTwice) {
  std::set<std::string> seen;
  for (const auto& file : std::filesystem::directory_iterator(test::source_folder() / "dictionaries" / "lists")) {
    const bool japanese = file.path().filename().string().starts_with("ja_");
    for (const std::string& line : split(test::read_file(file), '\n')) {
      if (line.empty() || line.starts_with('#')) continue;
      const std::vector<std::string> fields = split(line, '\t');
      EXPECT_TRUE(seen.insert(japanese ? fields.at(0) + fields.at(1) : fields.at(0)).second) << line;
      EXPECT_TRUE(!japanese || reads_as(fields[0], fields[1])) << line;
    }
  }
  EXPECT_FALSE(seen.empty());
  EXPECT_FALSE(reads_as("たべた", "食べる"));
}

TEST(Lists, GiveEveryReadyPhraseItsReading) {
  for (const ReadyPhrase& phrase : ready_phrases)
    EXPECT_TRUE(reads_as(phrase.reading, phrase.japanese)) << phrase.japanese;
}

}  // namespace
}  // namespace hohoemi
