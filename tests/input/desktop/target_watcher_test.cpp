#include "input/desktop/target_watcher.h"

#include <fmt/core.h>
#include <gmock/gmock.h>

#include <csignal>

#include "core/strings.h"
#include "input/desktop/desktop.h"
#include "input/desktop/desktop_settings.h"
#include "input/desktop/launcher.h"
#include "tests/support/test_desktop.h"

namespace hohoemi {
namespace {

class Watching : public testing::Test {
 protected:
  void SetUp() override {
    screen.enter();
    desktop = open_desktop("xtest", {}).desktop;
    watcher.emplace();
    watcher->watch(true);
  }

  /// Polls until the targets are as wanted; throws, and lists them, if they never are.
  void await(std::string_view what, const std::function<bool()>& wanted) {
    const bool came = test::eventually([&] {
      if (auto news = watcher->poll()) targets = std::move(*news);
      return wanted();
    });
    if (came) return;
    std::string list;
    for (const Target& one : targets) {
      list += fmt::format("\n  {} {},{} {}x{}", one.name, one.area.x, one.area.y, one.area.width, one.area.height);
    }
    throw std::runtime_error(fmt::format("waited in vain for {}; the page says {}, and the targets are:{}", what,
                                         screen.page_report().value_or("nothing"), list));
  }

  const Target* find(std::string_view name) const {
    const auto found =
        std::find_if(targets.begin(), targets.end(), [&](const Target& one) { return one.name == name; });
    return found == targets.end() ? nullptr : &*found;
  }

  Target awaited(const std::string& name) {
    await(name, [&] { return find(name) != nullptr; });
    return *find(name);
  }

  void await_in_page(const std::vector<std::string>& names) {
    await("a page with only " + join(names, ", "), [&] {
      std::vector<std::string> found;
      for (const Target& one : targets) {
        if (one.in_document) found.push_back(one.name);
      }
      return std::is_permutation(found.begin(), found.end(), names.begin(), names.end());
    });
  }

  void click(const std::string& name, MouseButton button = MouseButton::left) {
    desktop->move(awaited(name).area.centre());
    desktop->button(button, true);
    desktop->button(button, false);
  }

  void expect_hit(const std::string& name) {
    click(name);
    await("a click on " + name, [&] { return screen.page_report() == name; });
  }

  void launch_browser(const std::string& body, const std::string& option = "") const {
    Settings settings;
    settings.set(desktop_browser, "'" + join(screen.browser_command(), "' '") + "' " + option);
    browse(screen.write_page("first.html", body + "<script>onclick = e => report(e.target.textContent)</script>"),
           settings);
  }

  test::TestDesktop screen;
  std::unique_ptr<Desktop> desktop;
  std::optional<TargetWatcher> watcher;
  Targets targets;
};

TEST_F(Watching, FollowsMenusAndDialogsAtHiDpi) {
  screen.start_editor({{"GDK_SCALE", "2"}});
  const Target file = awaited("File");
  EXPECT_EQ(file.kind, Target::Kind::menu_item);
  EXPECT_FALSE(file.in_document);
  EXPECT_EQ(find("New"), nullptr);

  click("Search");
  awaited("Go to...");
  EXPECT_EQ(find("File"), nullptr);
  click("Go to...");
  awaited("Cancel");
  EXPECT_EQ(find("File"), nullptr);
  click("Cancel");

  awaited("File");
  EXPECT_EQ(awaited("").kind, Target::Kind::field);
  click("", MouseButton::right);
  awaited("Select All");
}

TEST_F(Watching, AHungOrSilentProgramHasNoTargetsAndHoldsUpNoOther) {
  const pid_t editor = screen.start_editor().id();
  awaited("File");
  const std::string editor_window = screen.focused_window();
  kill(editor, SIGSTOP);
  watcher->watch(true);
  await("no targets", [&] { return targets.empty(); });

  screen.start({"mousepad", "--disable-server", screen.home().write("other.txt", "")});
  awaited("File");
  screen.start({"xterm"});
  await("no targets", [&] { return targets.empty(); });

  kill(editor, SIGCONT);
  screen.run({"xdotool", "windowactivate", editor_window});
  awaited("File");
  watcher->watch(true);
  EXPECT_TRUE(test::eventually([&] { return watcher->poll().has_value(); })) << "though nothing has changed";
  watcher->watch(false);
  EXPECT_FALSE(watcher->poll());
}

TEST_F(Watching, GivesOnlyWhatAClickWouldHitOnAPage) {
  screen.write_page("second.html", R"page(<button onclick="box.showModal()">open</button>
    <dialog id=box><button onclick="box.close(); setTimeout(alert, 0, 'Hello')">close</button></dialog>)page");
  launch_browser(
      R"page(<input aria-label=検索><input type=password aria-label=secret><div contenteditable title=note>x</div>
    <select aria-label=list onchange="report(value)" onclick="event.stopPropagation()"><option>one<option>two</select>
    <button disabled>disabled</button><a href=# hidden>hidden</a>
    <p style="font:16px monospace;width:40ch">mmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmm <a href=#>over lines</a> mmmmmmmmm</p>
    <iframe srcdoc="<a href=# style='display:block;height:900px' onclick='parent.report(text);return false'>framed</a>">
    </iframe><a href=# style="position:absolute;left:620px;top:220px">covered</a>
    <div role=dialog style="position:absolute;left:600px;top:200px;padding:60px;background:grey"><button>OK</button></div>
    <a href=second.html style="position:absolute;top:3000px">below</a><style>html { height: 3300px }</style>)page");
  const std::vector<std::string> first_screen = {"検索", "secret", "note", "list", "over lines", "framed", "OK"};
  await_in_page(first_screen);
  EXPECT_EQ(find("検索")->kind, Target::Kind::field);
  EXPECT_EQ(find("note")->kind, Target::Kind::field);
  EXPECT_EQ(find("secret")->kind, Target::Kind::password);
  EXPECT_EQ(find("framed")->kind, Target::Kind::link);
  EXPECT_FALSE(awaited("Reload").in_document);
  await("the page", [&] { return screen.page_report() == "loaded"; });
  for (const char* name : {"OK", "over lines", "framed"}) expect_hit(name);

  click("list");
  await("the open list", [&] { return find("two") != nullptr && find("Reload") == nullptr; });
  expect_hit("two");
  await_in_page(first_screen);

  desktop->move({900, 600});
  desktop->scroll(0, 40);
  await("the end of the page", [&] { return find("below") != nullptr && find("below")->area.y <= 500; });
  await_in_page({"below"});
  click("below");
  await_in_page({"open"});
  await("the second page", [&] { return screen.page_report() == "loaded"; });
  click("open");
  await_in_page({"close"});
  click("close");
  awaited("OK");
  EXPECT_EQ(find("open"), nullptr);
}

TEST_F(Watching, FindsAHundredLinksInChromiumAtAFractionalScale) {
  std::string body;
  std::vector<std::string> names;
  for (int i = 0; i < 100; ++i) {
    names.push_back(fmt::format("link{}", i));
    body += fmt::format("<a href=#>{}</a> ", names.back());
  }
  launch_browser(body, "--force-device-scale-factor=1.5");
  await_in_page(names);
  await("the page", [&] { return screen.page_report() == "loaded"; });
  for (const char* name : {"link0", "link57", "link99"}) expect_hit(name);
  click("Chromium");
  awaited("Downloads Ctrl+J");
}

}  // namespace
}  // namespace hohoemi
