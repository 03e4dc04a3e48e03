#pragma once

#include <list>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/geometry.h"
#include "tests/support/files.h"
#include "tests/support/process.h"

namespace hohoemi::test {

/// A private, real desktop: Xvfb without TCP, openbox, a session bus that starts the accessibility bus on demand, and
/// a scratch home. Whatever is started on it ends with it. A step that fails throws, and says what it waited for.
class TestDesktop {
 public:
  /// `wayland` is headless sway with XWayland. Of the questions about windows it answers only `wait_for_title`.
  enum class Server { x11, wayland };

  explicit TestDesktop(int width = 1280, int height = 800) : TestDesktop(Server::x11, width, height) {}
  explicit TestDesktop(Server server, int width = 1280, int height = 800);
  TestDesktop(const TestDesktop&) = delete;
  TestDesktop& operator=(const TestDesktop&) = delete;
  ~TestDesktop();

  /// Puts a program on this desktop, in English, and off the developer's own.
  const Environment& environment() const { return environment_; }

  /// Gives the test's own process that environment, until the desktop ends.
  void enter();

  const ScratchFolder& home() const { return home_; }
  Process& server() { return *server_; }

  Process& start(const std::vector<std::string>& arguments, const Environment& changes = {},
                 std::string_view input = "");

  /// Runs a program to its end, and returns what it printed, trimmed. Throws if it fails.
  std::string run(const std::vector<std::string>& arguments) const;

  Point pointer() const;

  /// The id, title and inner area of the window that has the keyboard focus. The title is empty if there is none.
  std::string focused_window() const;
  std::string focused_title() const;
  Rect focused_area() const;

  /// Waits until the focused window's title contains `part`.
  void wait_for_title(std::string_view part) const;

  /// Divides the screen; the first is the primary.
  void set_monitors(const std::vector<Rect>& monitors) const;

  /// An XKB layout: "us", or "jp" for JIS.
  void set_layout(const std::string& layout) const;

  /// Starts fcitx5 with Anthy, for the programs that are started afterwards.
  void start_input_method();

  /// Switches the focused text field to kana input, where the key A gives あ.
  void switch_input_method_on() const;

  /// Takes the clipboard, as a program does in which the user copies.
  void set_clipboard(std::string_view bytes, const std::string& format = "UTF8_STRING");
  std::string clipboard(const std::string& format = "UTF8_STRING") const;

  /// Starts Mousepad on an empty file, and waits until it has the focus. One per desktop.
  Process& start_editor(const Environment& changes = {});

  /// What the editor holds now. Uses neither keys nor the clipboard, so it may be asked at any time.
  std::string editor_text() const;

  /// Writes a UTF-8 page and returns its address. Its script may call `report(text)`, for `page_report` to read.
  std::string write_page(const std::string& name, const std::string& body) const;

  /// Chromium, kept off the network, with a profile of its own; add an address to it.
  std::vector<std::string> browser_command() const;

  /// Starts Chromium on a page with this body, and waits until that has loaded and has the focus.
  Process& start_browser(const std::string& body, const std::vector<std::string>& options = {});

  /// The last report of the page in the focused window: "loaded" at first, and none if there is no such page.
  std::optional<std::string> page_report() const;

 private:
  void start_x11(int width, int height);
  void start_wayland(int width, int height);
  std::string output_of(const std::vector<std::string>& arguments) const;

  ScratchFolder home_;
  Environment environment_;
  std::map<std::string, std::optional<std::string>> outer_environment_;
  std::list<Process> programs_;
  Process* server_ = nullptr;
};

}  // namespace hohoemi::test
