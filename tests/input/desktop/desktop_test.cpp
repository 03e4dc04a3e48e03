#include "input/desktop/desktop.h"

#include <gmock/gmock.h>

#include <csignal>
#include <thread>

#include "core/error.h"
#include "input/desktop/stand_in_keys.h"
#include "tests/support/test_desktop.h"

namespace hohoemi {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

class OnX11 : public testing::Test {
 protected:
  void SetUp() override {
    screen.enter();
    OpenedDesktop opened = open_desktop("auto", {});
    ASSERT_THAT(opened.explanation, HasSubstr("Using XTest"));
    desktop = std::move(opened.desktop);
  }

  void press(const std::vector<std::string>& keys) const {
    for (const std::string& key : keys) desktop->key(key, true);
    std::for_each(keys.rbegin(), keys.rend(), [&](const std::string& key) { desktop->key(key, false); });
  }

  void click() const {
    desktop->button(MouseButton::left, true);
    desktop->button(MouseButton::left, false);
  }

  /// Waits for the value, so that a failure shows the last one that was read.
  static std::string awaited(const std::function<std::string()>& read, const std::string& wanted) {
    std::string value;
    test::eventually([&] { return (value = read()) == wanted; }, std::chrono::seconds(20));
    return value;
  }

  void expect_in_editor(const std::string& text) const {
    EXPECT_EQ(awaited([&] { return screen.editor_text(); }, text), text);
  }

  void expect_report(const std::string& text) const {
    EXPECT_EQ(awaited([&] { return screen.page_report().value_or(""); }, text), text);
  }

  /// A terminal whose class is `name`, and which writes what it is sent to the file `typed`.
  void start_terminal(const std::string& name, const std::vector<std::string>& options = {}) {
    std::vector<std::string> command = {"xterm", "-class", name, "-name", name, "-u8", "-title", "console"};
    command.insert(command.end(), options.begin(), options.end());
    command.insert(command.end(), {"-e", "tee", screen.home() / "typed"});
    screen.start(command);
    screen.wait_for_title("console");
    ASSERT_TRUE(test::eventually([&] { return std::filesystem::exists(screen.home() / "typed"); }));
  }

  void expect_in_terminal(const std::string& text) const {
    EXPECT_EQ(awaited([&] { return test::read_file(screen.home() / "typed"); }, text), text);
  }

  test::TestDesktop screen;
  std::unique_ptr<Desktop> desktop;
};

TEST_F(OnX11, ReachesAMonitorLeftOfThePrimary) {
  const std::vector<Rect> monitors = {{480, 0, 800, 800}, {0, 100, 480, 600}};
  screen.set_monitors(monitors);
  EXPECT_EQ(desktop->monitors(), monitors);
  for (const Point to : {Point{0, 100}, Point{479, 699}, Point{1279, 799}}) {
    desktop->move(to);
    EXPECT_EQ(screen.pointer(), to);
    EXPECT_EQ(desktop->pointer(), to);
  }
  desktop->move({70000, -5});
  EXPECT_EQ(screen.pointer(), (Point{1279, 0}));
}

TEST_F(OnX11, TextArrivesInOrderAndTheClipboardComesBack) {
  screen.start_editor();
  const std::string picture(3'000'000, 'p');  // Large enough to come in chunks.
  screen.set_clipboard(picture, "image/png");
  desktop->type({"てんき"});
  press({"Enter"});
  desktop->key("Shift", true);
  desktop->type({"𠮷野家 😊 Ab\n2"});
  press({"x"});
  desktop->release_all();
  expect_in_editor("てんき\n𠮷野家 😊 Ab\n2X");
  EXPECT_TRUE(test::eventually([&] { return screen.clipboard("image/png") == picture; }));
  EXPECT_EQ(screen.clipboard(), "");
}

TEST_F(OnX11, TheUsersOwnPasteStraightAfterGetsTheirOwnText) {
  screen.start_editor();
  screen.set_clipboard("mine");
  desktop->type({.text = "秘密", .secret = true});
  press({"Ctrl", "v"});
  expect_in_editor("秘密mine");
}

TEST_F(OnX11, EveryCharacterKeyIsRightOnEachLayoutAndUnderCapsLock) {
  screen.start_editor();
  std::string expected;
  for (const std::string layout : {"us", "jp", "caps"}) {
    if (layout == "caps") {
      screen.run({"xdotool", "key", "Caps_Lock"});
    } else {
      screen.set_layout(layout);
    }
    for (char letter = ' '; letter <= '~'; ++letter) {
      if (letter >= 'A' && letter <= 'Z') continue;
      press({std::string(1, letter)});
      expected += letter;
    }
    desktop->type({"天気 Ab@"});
    press({"Enter"});
    expected += "天気 Ab@\n";
    expect_in_editor(expected);
  }
  EXPECT_THAT([&] { desktop->key("Hyper", true); }, ThrowsMessage<Error>(HasSubstr("Hyper")));
}

TEST_F(OnX11, TextPassesAnInputMethodThatIsOn) {
  screen.set_layout("jp");
  screen.start_input_method();
  screen.start_editor();
  screen.switch_input_method_on();
  desktop->type({"tenki 天気"});
  press({"Enter"});
  expect_in_editor("tenki 天気\n");
  press({"a"});  // Shows that the input method really is on.
  press({"Enter"});
  expect_in_editor("tenki 天気\nあ");
}

TEST_F(OnX11, ATerminalIsSentItsOwnPasteKeys) {
  start_terminal("XTerm");
  desktop->type({"天気 ls"});
  press({"Enter"});
  expect_in_terminal("天気 ls\n");
}

TEST_F(OnX11, AModernTerminalIsSentCtrlShiftV) {
  start_terminal("Gnome-terminal",
                 {"-xrm", "*VT100.translations: #override Ctrl Shift <Key>v: insert-selection(CLIPBOARD)"});
  desktop->type({"天気 ls"});
  press({"Enter"});
  expect_in_terminal("天気 ls\n");
}

TEST_F(OnX11, AProgramThatCannotPasteGetsKeystrokes) {
  start_terminal("Plain", {"-xrm", "*VT100.translations: #override Ctrl <Key>v: ignore()"});
  screen.run({"xdotool", "key", "Caps_Lock"});
  const std::string text = "いろはにほへとちりぬるをわかよたれそつねならむ 天気 Abc";
  desktop->type({text});
  press({"Enter"});
  expect_in_terminal(text + "\n");
}

TEST_F(OnX11, ASlowProgramGetsTheTextOnceAndBeforeEnter) {
  const pid_t editor = screen.start_editor().id();
  screen.set_clipboard("mine");
  kill(editor, SIGSTOP);
  const std::jthread waker([&] {
    std::this_thread::sleep_for(std::chrono::seconds(3));  // Longer than an awake program is given.
    kill(editor, SIGCONT);
  });
  desktop->type({"天気"});
  press({"Enter"});
  expect_in_editor("天気\n");
}

TEST_F(OnX11, ChromiumGetsClicksDragsScrollsAndText) {
  screen.start_input_method();
  screen.start_browser(
      R"(<body style="margin:0;height:5000px;width:5000px"><form onsubmit="report(q.value);return false">
    <input id=q style="position:fixed;left:0;top:0;width:300px;height:300px"></form><script>
    let from;
    onmousedown = e => from = e.screenX;
    onmouseup = e => report(`${e.button} ${from}-${e.screenX}${e.ctrlKey ? ' ctrl' : ''}`);
    onscroll = () => report(`${scrollX > 0 ? 'right ' : ''}${scrollY > 0 ? 'down' : 'top'}`);
    oncontextmenu = () => false;</script>)");
  desktop->move({600, 500});
  desktop->key("Ctrl", true);
  click();
  desktop->key("Ctrl", false);
  expect_report("0 600-600 ctrl");

  desktop->button(MouseButton::left, true);
  desktop->move({700, 500});
  desktop->button(MouseButton::left, false);
  expect_report("0 600-700");

  // What a crashed run left down.
  screen.run({"xdotool", "mousedown", "3", "keydown", "Control_R"});
  desktop->release_all();
  expect_report("2 700-700");

  desktop->scroll(0, 2);
  expect_report("down");
  desktop->scroll(0, -3);
  expect_report("top");
  desktop->scroll(1, 0);
  expect_report("right top");

  desktop->move({150, 300});
  click();
  expect_report("0 150-150");
  screen.switch_input_method_on();
  screen.set_clipboard("mine");
  desktop->type({"tenki "});
  desktop->type({"天気"});
  press({"Enter"});
  expect_report("tenki 天気");

  desktop->move({800, 500});
  desktop->button(MouseButton::left, true);
  desktop.reset();
  expect_report("0 800-800");
}

TEST_F(OnX11, StandInKeysReachNoProgramAndLetTextPassWhileHeld) {
  start_terminal("XTerm");
  StandInKeys keys;
  EXPECT_EQ(keys.held(), 0U);
  screen.run({"xdotool", "key", "Num_Lock", "key", "F9"});
  EXPECT_EQ(keys.held(), StandInKeys::both);
  EXPECT_EQ(keys.held(), 0U);

  screen.run({"xdotool", "keydown", "F7"});
  EXPECT_EQ(keys.held(), StandInKeys::left);
  screen.run({"xdotool", "keydown", "F8", "sleep", "0.8"});  // Long enough to repeat.
  EXPECT_EQ(keys.held(), StandInKeys::left | StandInKeys::right);
  desktop->type({"天気"});
  screen.run({"xdotool", "keyup", "F7", "keyup", "F8"});
  EXPECT_EQ(keys.held(), 0U);
  press({"Enter"});
  expect_in_terminal("天気\n");
}

TEST_F(OnX11, ALostServerIsAnErrorAndNotTheEnd) {
  screen.start_editor();
  desktop->type({"あ"});
  desktop->key("Ctrl", true);
  kill(screen.server().id(), SIGTERM);
  ASSERT_TRUE(screen.server().wait(std::chrono::seconds(60)));
  EXPECT_THAT([&] { desktop->move({1, 1}); }, ThrowsMessage<Error>(HasSubstr("lost")));
  EXPECT_THROW(desktop->type({"い"}), Error);
  EXPECT_THROW(desktop->type({"い"}), Error);
  EXPECT_FALSE(desktop->monitors().empty());
  EXPECT_THAT([] { open_desktop("xtest", {}); }, ThrowsMessage<Error>(HasSubstr("X11 display")));
}

TEST_F(OnX11, BadRequestsAreRefusedByName) {
  EXPECT_THAT([] { open_desktop("sendinput", {}); }, ThrowsMessage<Error>(HasSubstr("sendinput")));
  EXPECT_THAT([&] { desktop->type({"\xE3\x81"}); }, ThrowsMessage<Error>(HasSubstr("UTF-8")));
}

}  // namespace
}  // namespace hohoemi
