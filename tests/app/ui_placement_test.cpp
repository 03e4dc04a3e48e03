#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <cmath>

#include "app/ui/overlay_strips.h"
#include "app/ui/placement.h"

namespace hohoemi {
namespace {

constexpr Rect laptop{0, 0, 1366, 768};
constexpr Rect small_panel{0, 0, 548, 350};
constexpr Rect bottom_right{810, 410, 548, 350};
constexpr Rect bottom_left{8, 410, 548, 350};

View view_of_new_board() { return {.board = std::make_shared<const Board>()}; }

bool covered(const std::vector<Strip>& strips, Point point) {
  return std::ranges::any_of(strips, [&](const Strip& strip) { return strip.area.contains(point); });
}

TEST(Placement, KeepsToTheChosenCornerOfAMonitorLeftOfThePrimary) {
  const Rect monitor{-1366, 100, 1366, 768};
  const View view = view_of_new_board();
  Placement placement;
  EXPECT_EQ(placement.place(view, small_panel, monitor, "bottom-right"), (Rect{-556, 510, 548, 350}));
  EXPECT_EQ(placement.place(view, small_panel, monitor, "bottom-left"), (Rect{-1358, 510, 548, 350}));
  EXPECT_EQ(placement.place(view, small_panel, monitor, "top-left"), (Rect{-1358, 108, 548, 350}));
  EXPECT_EQ(placement.place(view, small_panel, monitor, "top-right"), (Rect{-556, 108, 548, 350}));
}

TEST(Placement, LeavesBeforeThePointerArrivesAndReturnsOnlyWithTheNextBoard) {
  View view = view_of_new_board();
  view.motion = "m1";
  Placement placement;
  const auto place = [&] { return placement.place(view, small_panel, laptop, "bottom-right"); };
  EXPECT_EQ(place(), bottom_right);
  view.pointer = {790, 600};
  EXPECT_EQ(place(), bottom_left);
  view.pointer = {700, 100};
  EXPECT_EQ(place(), bottom_left);
  view.board = view_of_new_board().board;
  EXPECT_EQ(place(), bottom_right);
}

TEST(Placement, StaysForACaregiversMouseUntilTheUserBeginsAMotion) {
  View view = view_of_new_board();
  Placement placement;
  const auto place = [&] { return placement.place(view, small_panel, laptop, "bottom-right"); };
  place();
  view.pointer = bottom_right.centre();
  view.marks = {{Mark::Kind::line, {view.pointer.x, view.pointer.y - 28, 1, 57}}};
  EXPECT_EQ(place(), bottom_right);
  view.marks.clear();
  view.frozen = view.calling = true;
  EXPECT_EQ(place(), bottom_right) << "the alarm banner must stay within reach";
  view.calling = false;
  EXPECT_EQ(place(), bottom_left);
}

TEST(Placement, UncoversTargetsAndTheWayOfALine) {
  for (const Mark& mark : {Mark{Mark::Kind::outline, {1000, 600, 80, 20}}, Mark{Mark::Kind::line, {790, 0, 1, 768}}}) {
    View view = view_of_new_board();
    view.marks = {mark};
    EXPECT_EQ(Placement().place(view, small_panel, laptop, "bottom-right"), bottom_left);
  }
}

RC_GTEST_PROP(Placement, ASmallPanelCoversNeitherAimNorPointerAndThenStaysPut, ()) {
  const auto any_point = [] { return Point{*rc::gen::inRange(0, 1366), *rc::gen::inRange(0, 768)}; };
  View view = view_of_new_board();
  view.frozen = true;
  Placement placement;
  for (int step = 0; step < 10; ++step) {
    view.pointer = any_point();
    view.aim = any_point();
    const Rect area = placement.place(view, small_panel, laptop, "top-right");
    RC_ASSERT(!area.contains(view.pointer) && !area.contains(*view.aim));
    RC_ASSERT(placement.place(view, small_panel, laptop, "top-right") == area);
  }
}

RC_GTEST_PROP(Placement, AnyPanelAtAnySizeStaysOnItsMonitor, ()) {
  const Rect monitor{*rc::gen::inRange(-4000, 4000), 0, *rc::gen::inRange(640, 4000), *rc::gen::inRange(480, 2200)};
  const Rect natural{0, 0, *rc::gen::inRange(500, 901), *rc::gen::inRange(100, 1200)};
  const double scale = panel_scale(natural, monitor, *rc::gen::inRange(60, 201));
  const Rect size{0, 0, static_cast<int>(std::ceil(natural.width * scale)),
                  static_cast<int>(std::ceil(natural.height * scale))};
  const Rect area = Placement().place(view_of_new_board(), size, monitor, "bottom-right");
  RC_ASSERT(intersection(area, monitor) == area);
}

TEST(Placement, ThePanelGrowsWithTheSettingAndWithTheMonitor) {
  EXPECT_DOUBLE_EQ(panel_scale(small_panel, laptop, 100), 1);
  EXPECT_DOUBLE_EQ(panel_scale(small_panel, laptop, 150), 1.5);
  EXPECT_DOUBLE_EQ(panel_scale(small_panel, {0, 0, 3840, 2160}, 100), 2);
}

TEST(OverlayStrips, ACrosshairIsCentredAndLeavesItsCrossingBare) {
  const std::vector<Strip> strips =
      moving_strips({{Mark::Kind::line, {-300, 0, 1, 768}}, {Mark::Kind::line, {-1366, 200, 1366, 1}}}, 1);
  EXPECT_FALSE(covered(strips, {-300, 200}));
  for (int offset = -3; offset <= 3; ++offset) {
    EXPECT_EQ(covered(strips, {-300 + offset, 700}), std::abs(offset) < 3) << offset;
    EXPECT_EQ(covered(strips, {-20, 200 + offset}), std::abs(offset) < 3) << offset;
  }
}

TEST(OverlayStrips, WhereFewPopupsAreAllowedTheLitTargetsStayMarked) {
  std::vector<Mark> marks(300);
  for (int i = 0; i < 300; ++i) marks[i] = {i < 10 ? Mark::Kind::lit : Mark::Kind::outline, {100, 30 * i, 80, 20}};
  EXPECT_EQ(target_strips(marks, 1, 2000).size(), 1200U);
  EXPECT_EQ(target_strips(marks, 1, 64).size(), 40U);
  const std::vector<Strip> one_frame = target_strips(marks, 1, 8);
  EXPECT_EQ(one_frame.size(), 4U);
  EXPECT_TRUE(covered(one_frame, {140, 291}));
  EXPECT_FALSE(covered(one_frame, {140, 100}));
}

}  // namespace
}  // namespace hohoemi
