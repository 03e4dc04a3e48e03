#include "core/control/pointing_user.h"

#include <gtest/gtest.h>

#include <random>

#include "core/control/control_settings.h"
#include "core/control/standard_panels.h"

namespace hohoemi {
namespace {

using LayoutAndMotions = std::tuple<const char*, int>;

class PointingLayouts : public testing::TestWithParam<LayoutAndMotions> {};

TEST_P(PointingLayouts, HitCornersAndRandomPlacesOnTwoMonitorsWithNoStrayClick) {
  ModeManager::Setup setup{.motions = numbered_motions(std::get<1>(GetParam())),
                           .monitors = {{0, 0, 1920, 1080}, {-1280, 0, 1280, 1080}}};
  setup.settings.set(pointer_layout, std::get<0>(GetParam()));
  ModeManager engine(setup, standard_panels({}));
  PointingUser user(engine);
  std::vector<Rect> places{{0, 0, 24, 24}, {1896, 1056, 24, 24}, {-1280, 1056, 24, 24}};
  for (std::mt19937 random(7); places.size() < 15;) {
    places.push_back({static_cast<int>(random() % 1800), static_cast<int>(random() % 1000), 24, 24});
  }
  Point pointer = engine.view().pointer;
  for (const Rect& place : places) {
    ASSERT_TRUE(user.click(place)) << place.x << ' ' << place.y;
    int clicks = 0;
    for (const TimedAction& timed : engine.take_actions()) {
      if (const auto* move = std::get_if<action::Move>(&timed.action)) pointer = move->to;
      if (const auto* press = std::get_if<action::Button>(&timed.action); press != nullptr && press->down) {
        EXPECT_TRUE(place.contains(pointer));
        ++clicks;
      }
    }
    EXPECT_EQ(clicks, 1);
  }
}

INSTANTIATE_TEST_SUITE_P(All, PointingLayouts,
                         testing::Combine(testing::Values("crosshair", "grid", "classic"),
                                          testing::Values(1, 2, 3, 4, 9)));

}  // namespace
}  // namespace hohoemi
