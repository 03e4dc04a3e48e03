#include "input/desktop/launcher.h"

#include <gmock/gmock.h>

#include "core/error.h"
#include "input/desktop/desktop_settings.h"
#include "tests/support/process.h"

namespace hohoemi {
namespace {

TEST(Launcher, ShellSyntaxStaysText) {
  const test::ScratchFolder folder;
  const std::string name = folder / "a b; $(echo c) > *";
  launch({"touch", name});
  EXPECT_TRUE(test::eventually([&] { return std::filesystem::exists(name); }));
}

TEST(Launcher, SaysWhatCannotBeStarted) {
  using testing::HasSubstr;
  using testing::ThrowsMessage;
  const test::ScratchFolder folder;
  EXPECT_THAT([] { launch({"no-such-program"}); }, ThrowsMessage<Error>(HasSubstr("no-such-program: there is no")));
  EXPECT_THAT([&] { launch({folder.write("notes.txt", "")}); }, ThrowsMessage<Error>(HasSubstr("notes.txt")));
  EXPECT_THROW(launch({}), Error);
}

TEST(Launcher, AnAddressIsOneArgumentAndNeverAnOption) {
  using testing::ElementsAre;
  Settings settings;
  settings.set(desktop_browser, "'my browser' --new-tab");
  EXPECT_THAT(browser_command(" ", settings), ElementsAre("my browser", "--new-tab"));
  const std::pair<const char*, const char*> addresses[] = {{"http://localhost/?q=a b", "http://localhost/?q=a b"},
                                                           {"about:blank", "about:blank"},
                                                           {"example.org", "https://example.org"},
                                                           {"localhost:8080", "https://localhost:8080"},
                                                           {"/my page.html", "file:///my%20page.html"},
                                                           {"--help", "https://--help"}};
  for (const auto& [given, sent] : addresses) {
    EXPECT_THAT(browser_command(given, settings), ElementsAre("my browser", "--new-tab", sent));
  }
  settings.set(desktop_browser, "browser %U --last");
  EXPECT_THAT(browser_command("about:blank", settings), ElementsAre("browser", "about:blank", "--last"));
  EXPECT_THAT(browser_command("", settings), ElementsAre("browser", "--last"));
}

}  // namespace
}  // namespace hohoemi
