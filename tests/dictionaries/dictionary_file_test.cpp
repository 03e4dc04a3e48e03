#include "dictionaries/dictionary_file.h"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <numeric>

#include "core/error.h"
#include "dictionaries/prefix_range.h"
#include "tests/support/files.h"

namespace hohoemi {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

class SmallDictionary : public testing::Test {
 protected:
  SmallDictionary() : numbers(5000) {
    std::iota(numbers.begin(), numbers.end(), 0);
    write_dictionary(path, {bytes_of(numbers), bytes_of(std::u16string(u"かな"))});
    bytes = test::read_file(path);
  }

  std::vector<std::uint32_t> read_numbers() const {
    const DictionaryFile file(path, 2);
    const MappedArray<std::uint32_t> table(file, 0);
    const auto rows = table.slice(0, table.size());
    return {rows.begin(), rows.end()};
  }

  test::ScratchFolder folder;
  std::string path = folder / "small.dic";
  std::vector<std::uint32_t> numbers;
  std::string bytes;
};

TEST_F(SmallDictionary, ReadsBackWhatWasWritten) {
  EXPECT_EQ(read_numbers(), numbers);
  const DictionaryFile file(path, 2);
  EXPECT_TRUE(text_at(MappedArray<char16_t>(file, 1), 1, 1) == u"な");
}

TEST_F(SmallDictionary, RefusesAnIndexPastTheEnd) {
  const DictionaryFile file(path, 2);
  EXPECT_THROW(MappedArray<std::uint32_t>(file, 0)[numbers.size()], Error);
}

RC_GTEST_FIXTURE_PROP(SmallDictionary, NoticesAnyChangedByte, ()) {
  bytes[*rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, bytes.size()))] ^= *rc::gen::inRange(1, 256);
  folder.write("small.dic", bytes);
  RC_ASSERT_THROWS_AS(read_numbers(), Error);
}

RC_GTEST_FIXTURE_PROP(SmallDictionary, NoticesAFileCutShort, ()) {
  folder.write("small.dic", bytes.substr(0, *rc::gen::inRange<std::size_t>(0, bytes.size())));
  RC_ASSERT_THROWS_AS(DictionaryFile(path, 2), Error);
}

TEST_F(SmallDictionary, NamesTheFileAndWhatIsWrongWithIt) {
  const std::string renamed = folder.write("other.dic", bytes);
  EXPECT_THAT([&] { DictionaryFile(renamed, 2); }, ThrowsMessage<Error>(HasSubstr("other.dic is damaged")));
  EXPECT_THAT([&] { DictionaryFile(folder / "none.dic", 2); },
              ThrowsMessage<Error>(HasSubstr("none.dic: No such file")));
  EXPECT_THAT([&] { DictionaryFile(folder.path(), 2); }, ThrowsMessage<Error>(HasSubstr("Is a directory")));
  ++bytes[8];
  folder.write("small.dic", bytes);
  EXPECT_THAT([&] { read_numbers(); }, ThrowsMessage<Error>(HasSubstr("another version")));
}

RC_GTEST_PROP(PrefixRange, HoldsJustTheKeysWithThatBeginning, ()) {
  const auto any_key = rc::gen::resize(4, rc::gen::container<std::string>(rc::gen::element('a', 'b', 'c')));
  std::vector<std::u16string> keys;
  for (const std::string& key : *rc::gen::container<std::vector<std::string>>(any_key))
    keys.emplace_back(key.begin(), key.end());
  std::ranges::sort(keys);
  const std::string narrow = *any_key;
  const std::u16string prefix(narrow.begin(), narrow.end());
  const auto key_of = [&](std::size_t row) { return std::u16string_view(keys[row]); };
  const PrefixRange range = PrefixRange::whole(keys.size()).descendant(prefix, key_of);
  for (std::size_t row = 0; row < keys.size(); ++row) {
    RC_ASSERT(keys[row].starts_with(prefix) == (row >= range.first && row < range.last));
  }
  RC_ASSERT(range.complete(key_of).size() == static_cast<std::size_t>(std::ranges::count(keys, prefix)));
}

}  // namespace
}  // namespace hohoemi
