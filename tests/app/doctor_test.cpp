#include <gmock/gmock.h>

#include "core/strings.h"
#include "tests/support/test_desktop.h"

namespace hohoemi {
namespace {

TEST(Doctor, FindsThatAnX11DesktopWorksAndNamesItsDefaultBrowser) {
  using testing::HasSubstr;
  const test::TestDesktop screen;
  screen.home().write(".local/share/applications/mine.desktop",
                      "[Desktop Entry]\nType=Application\nName=Mine\nExec=true --new-tab %U\n"
                      "MimeType=x-scheme-handler/https;\n");
  screen.home().write(".config/mimeapps.list", "[Default Applications]\nx-scheme-handler/https=mine.desktop\n");
  const std::string report = screen.run({test::hohoemi_program(), "doctor"});
  EXPECT_THAT(report, HasSubstr("[ OK ] Display: X11. Monitors: 1."));
  EXPECT_THAT(report, HasSubstr("[ OK ] Pointer and keys: Using XTest"));
  EXPECT_THAT(report, HasSubstr("[ OK ] Links and buttons"));
  EXPECT_THAT(report, HasSubstr("[ OK ] Browser: true."));
  EXPECT_THAT(report, HasSubstr("[ OK ] Dictionaries"));
  EXPECT_THAT(report, testing::Not(HasSubstr("[FIX ] uinput")));
}

TEST(Doctor, GivesACureForEachThingThatIsMissing) {
  using testing::HasSubstr;
  const test::ScratchFolder empty;
  const test::Finished doctor =
      test::run_program({test::hohoemi_program(), "doctor", "--set", "desktop.browser=no-such-browser"},
                        {{"LANGUAGE", "en"},
                         {"DISPLAY", ""},
                         {"WAYLAND_DISPLAY", "none"},
                         {"AT_SPI_BUS_ADDRESS", ""},
                         {"DBUS_SESSION_BUS_ADDRESS", "unix:path=" + empty / "bus"},
                         {"FONTCONFIG_FILE", empty.write("fonts.conf", "<fontconfig/>")},
                         {"PATH", empty / ""},
                         {"HOHOEMI_SHARE", empty / ""},
                         {"XDG_DATA_HOME", empty / ""}});
  EXPECT_EQ(doctor.status, 0) << doctor.err;
  for (const char* package : {"xwayland", "wl-clipboard", "at-spi2-core", "fonts-noto-cjk", "speech-dispatcher"}) {
    EXPECT_THAT(doctor.out, HasSubstr(std::string("sudo apt install ") + package));
  }
  EXPECT_THAT(doctor.out, HasSubstr("[FIX ] Browser: there is no program no-such-browser"));
  EXPECT_THAT(doctor.out, HasSubstr("[FIX ] Dictionaries"));

  const std::string rules = test::read_file(test::source_folder() / "packaging/70-hohoemi-uinput.rules");
  const std::string cure = "echo '" + split(trim(rules), '\n').back() + "' | sudo tee";
  EXPECT_THAT(doctor.out, testing::AnyOf(HasSubstr("uinput: works"), HasSubstr(cure)));
}

TEST(Doctor, GoesOnPastAFileThatIsNoProfileAndLeavesItAlone) {
  using testing::HasSubstr;
  const test::ScratchFolder folder;
  const std::string letter = folder.write("letter.txt", "Dear all, this is no profile.");
  const test::Finished doctor = test::run_hohoemi({"doctor", "--profile", letter});
  EXPECT_THAT(doctor.out, HasSubstr("[FIX ] Profile: "));
  EXPECT_THAT(doctor.out, HasSubstr("[FIX ] Display: none"));
  EXPECT_EQ(test::read_file(letter), "Dear all, this is no profile.");
}

}  // namespace
}  // namespace hohoemi
