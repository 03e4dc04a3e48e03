#include "app/profile/profile.h"

#include <SQLiteCpp/Database.h>
#include <gmock/gmock.h>

#include "app/profile/setting_catalog.h"
#include "tests/support/process.h"

namespace hohoemi::test {
namespace {

class ProfileCommands : public testing::Test {
 protected:
  Finished on(const std::string& name, std::vector<std::string> arguments) const {
    arguments.insert(arguments.end(), {"--profile", folder / name});
    return run_hohoemi(arguments);
  }

  ScratchFolder folder;
};

TEST_F(ProfileCommands, KeepASettingAndPrintItBare) {
  EXPECT_EQ(on("p.db", {"profile", "get", "scan.step_ms"}).out, "1000\n");
  EXPECT_EQ(on("p.db", {"profile", "set", "scan.step_ms", "1500"}).status, 0);
  EXPECT_EQ(on("p.db", {"profile", "get", "scan.step_ms", "--set", "scan.step_ms=700"}).out, "700\n");
  EXPECT_EQ(on("p.db", {"profile", "get", "scan.step_ms"}).out, "1500\n");
  EXPECT_EQ(std::filesystem::status(folder / "p.db").permissions(),
            std::filesystem::perms::owner_read | std::filesystem::perms::owner_write);
}

TEST_F(ProfileCommands, RefuseAValueOutOfRangeWithTheRange) {
  const Finished refused = on("p.db", {"profile", "set", "scan.step_ms", "5"});
  EXPECT_EQ(refused.status, 1);
  EXPECT_THAT(refused.err, testing::ContainsRegex("100.*10000"));
  EXPECT_THAT(on("p.db", {"profile", "get", "scan.speed"}).err, testing::HasSubstr("scan.step_ms"));
}

TEST_F(ProfileCommands, LeaveAFileThatIsNoProfileAsItWas) {
  folder.write("notes.txt", "Not a database, but long enough to look like one at first sight.");
  SQLite::Database(folder / "other.db", SQLite::OPEN_READWRITE | SQLite::OPEN_CREATE).exec("CREATE TABLE t (x)");
  for (const char* name : {"notes.txt", "other.db"}) {
    const std::string before = read_file(folder / name);
    const Finished refused = on(name, {"profile", "set", "scan.step_ms", "900"});
    EXPECT_EQ(refused.status, 1);
    EXPECT_THAT(refused.err, testing::HasSubstr("is not a Hohoemi profile"));
    EXPECT_EQ(read_file(folder / name), before);
  }
}

TEST_F(ProfileCommands, ExportAndImportEverything) {
  const Records words{{"'; DROP TABLE records; --", "天気"}};
  {
    Profile profile(folder / "a.db");
    profile.save({"word", words.begin()->first, words.begin()->second});
    profile.save_model(std::string("mo\0del", 6));
  }
  on("a.db", {"profile", "set", "text.language", "en"});
  ASSERT_EQ(on("a.db", {"profile", "export", folder / "copy.db"}).status, 0);
  ASSERT_EQ(on("b.db", {"profile", "import", folder / "copy.db"}).status, 0);
  const Profile imported(folder / "b.db");
  EXPECT_EQ(imported.records("word"), words);
  EXPECT_EQ(imported.model(), std::string("mo\0del", 6));
  EXPECT_EQ(on("b.db", {"profile", "get", "text.language"}).out, "en\n");
}

TEST_F(ProfileCommands, ChangeNothingForADamagedOrNewerImport) {
  on("p.db", {"profile", "set", "scan.step_ms", "1500"});
  on("p.db", {"profile", "export", folder / "newer.db"});
  folder.write("cut.db", read_file(folder / "newer.db").substr(0, 5000));
  SQLite::Database(folder / "newer.db", SQLite::OPEN_READWRITE).exec("PRAGMA user_version = 99");
  const std::string before = read_file(folder / "p.db");
  EXPECT_THAT(on("p.db", {"profile", "import", folder / "newer.db"}).err, testing::HasSubstr("newer Hohoemi"));
  EXPECT_THAT(on("p.db", {"profile", "import", folder / "cut.db"}).err, testing::HasSubstr("damaged"));
  EXPECT_EQ(read_file(folder / "p.db"), before);
}

TEST_F(ProfileCommands, AddListAndRemoveShortcuts) {
  EXPECT_EQ(on("p.db", {"shortcuts", "add", "メモ", "--do", "launch mousepad", "--do", "type a b"}).status, 0);
  EXPECT_EQ(on("p.db", {"shortcuts", "add", "Bad", "--do", "key Hyper+x"}).status, 1);
  EXPECT_EQ(on("p.db", {"shortcuts", "list"}).out, "メモ\tlaunch mousepad\ttype a b\n");
  EXPECT_EQ(on("p.db", {"shortcuts", "remove", "メモ"}).status, 0);
  EXPECT_EQ(on("p.db", {"shortcuts", "remove", "メモ"}).status, 1);
}

TEST(SettingCatalog, HasEachKeyOnceWithADefaultInItsRange) {
  std::string_view last;
  for (const Setting* setting : all_settings()) {
    EXPECT_NE(std::exchange(last, setting->key), setting->key);
    EXPECT_EQ(setting->checked(setting->fallback), setting->fallback) << setting->key;
  }
}

}  // namespace
}  // namespace hohoemi::test
