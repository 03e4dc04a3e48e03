#include <gmock/gmock.h>

#include <regex>

#include "tests/support/process.h"

namespace hohoemi::test {
namespace {

TEST(Manual, HasTheSettingsAsTheProgramDeclaresThem) {
  const std::string table = run_hohoemi({"profile", "settings", "--markdown"}).out;
  ASSERT_THAT(table, testing::HasSubstr("scan.step_ms"));
  EXPECT_TRUE(read_file(source_folder() / "docs" / "settings.md").ends_with(table))
      << "Renew the table with `hohoemi profile settings --markdown`.";
}

TEST(Manual, LinksOnlyToFilesThatExist) {
  std::vector<std::filesystem::path> pages{source_folder() / "README.md"};
  for (const auto& entry : std::filesystem::directory_iterator(source_folder() / "docs")) {
    if (entry.path().extension() == ".md") pages.push_back(entry.path());
  }
  const std::regex link(R"(\]\(([^):#]+)[)#])");
  int links = 0;
  for (const std::filesystem::path& page : pages) {
    const std::string text = read_file(page);
    for (std::sregex_iterator found(text.begin(), text.end(), link); found != std::sregex_iterator();
         ++found, ++links) {
      EXPECT_TRUE(std::filesystem::exists(page.parent_path() / found->str(1))) << page << " links to " << found->str(1);
    }
  }
  EXPECT_GT(links, 0);
}

}  // namespace
}  // namespace hohoemi::test
