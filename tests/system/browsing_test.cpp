#include <gtest/gtest.h>

#include <iostream>

#include "tests/system/desk_user.h"

namespace hohoemi::test {
namespace {

std::string page_of_links(int count) {
  std::string page = "<div style='columns: 5; font-size: 15px; line-height: 24px'>";
  for (int i = 0; i < count; ++i) page += fmt::format("<a href=# onclick='report({0})'>Link {0}</a><br>", i);
  return page + "</div>";
}

TEST(Browsing, OpensAnyOfAHundredLinksInFiveMotionsAndTenSecondsOnAverage) {
  constexpr int links = 100;
  TestDesktop desktop(1280, 900);
  DeskUser user(desktop, 1, {{"scan.step_ms", "1000"}, {"scan.first_item_ms", "0"}});
  desktop.start_browser(page_of_links(links), {"--start-maximized"});
  user.find("Link 99");
  Duration total{};
  int most_motions = 0;
  for (int link = 0; link < links; ++link) {
    const Time start = user.engine().session().now();
    const int motions_before = user.motions();
    user.select({"Targets"});
    user.pick("Link " + std::to_string(link));
    total += user.last_release() - start;
    most_motions = std::max(most_motions, user.motions() - motions_before);
    ASSERT_EQ(await_report(desktop, std::to_string(link)), std::to_string(link));
    user.select({"Main"});
  }
  EXPECT_LE(most_motions, 5);
  EXPECT_LE(to_seconds(total) / links, 10);
  std::cout << "From the main panel: at most " << most_motions << " motions, " << to_seconds(total) / links
            << " s on average.\n";
}

TEST(Browsing, ClicksWithCtrlDragsAndScrolls) {
  TestDesktop desktop;
  DeskUser user(desktop, 1);
  desktop.start_browser(R"html(
<style>button { width: 140px; height: 70px; margin: 30px }</style>
<button onclick="report('ctrl ' + event.ctrlKey)">Plain</button>
<button draggable=true ondragstart="event.dataTransfer.setData('text', 'apple')">Apple</button>
<button ondragenter="return false" ondragover="return false"
        ondrop="report('got ' + event.dataTransfer.getData('text')); return false">Basket</button>
<div style="height: 9000px"></div><script>onscroll = () => report(scrollY > 0 ? 'down' : 'top')</script>)html");

  user.reach(user.find("Plain"));
  user.select({"Ctrl", "Click"});
  EXPECT_EQ(await_report(desktop, "ctrl true"), "ctrl true");
  user.select({"Repeat"});
  EXPECT_EQ(await_report(desktop, "ctrl false"), "ctrl false");

  user.reach(user.find("Apple"));
  user.select({"Drag"});
  user.reach(user.find("Basket"));
  user.select({"Drop"});
  user.wait(2s);
  EXPECT_EQ(await_report(desktop, "got apple"), "got apple");

  user.select({"Scroll down"});
  user.wait(1s);
  user.make_motion();
  EXPECT_EQ(await_report(desktop, "down"), "down");
  user.select({"Scroll up"});
  user.wait(3s);
  user.make_motion();
  EXPECT_EQ(await_report(desktop, "top"), "top");
}

TEST(Typing, ArrivesIntactOnAJisLayoutWithAnInputMethodOn) {
  TestDesktop desktop;
  desktop.set_layout("jp");
  desktop.start_input_method();
  DeskUser user(desktop, 1);
  desktop.start_editor();
  desktop.switch_input_method_on();
  user.select({"Text", "て", "天気", "Menu", "abc", "a", "@", ":", "_", "Send and Enter"});
  eventually([&] { return desktop.editor_text() == "天気a@:_\n"; });
  EXPECT_EQ(desktop.editor_text(), "天気a@:_\n");
}

}  // namespace
}  // namespace hohoemi::test
