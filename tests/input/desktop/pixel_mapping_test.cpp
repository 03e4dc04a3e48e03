#include "input/desktop/pixel_mapping.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace hohoemi {
namespace {

TEST(PixelMapping, FindsTheScaleAndWhichEdgeIsMeant) {
  const std::vector<Rect> real = {{202, 140, 800, 600}, {200, 100, 804, 650}};
  EXPECT_EQ(PixelMapping({100, 50, 402, 325}, real)({110, 80, 30, 10}), (Rect{220, 160, 60, 20}));
  EXPECT_EQ(PixelMapping({0, 0, 800, 600}, real)({10, 20, 30, 10}), (Rect{212, 160, 30, 10}));
  EXPECT_EQ(PixelMapping({0, 0, 534, 400}, real)({100, 100, 30, 10}), (Rect{352, 290, 45, 15}));
  EXPECT_EQ(PixelMapping({0, 0, 727, 545}, real)({500, 0, 100, 10}), (Rect{752, 140, 110, 11}));
  EXPECT_TRUE(PixelMapping({0, 0, 727, 545}, real).fits());
  EXPECT_FALSE(PixelMapping({0, 0, 800, 200}, real).fits());
}

RC_GTEST_PROP(PixelMapping, TheUncoveredPartIsInsideAndClearOfTheCover, ()) {
  const auto any_rect = [] {
    const auto between = [](int least, int most) { return *rc::gen::resize(100, rc::gen::inRange(least, most)); };
    return Rect{between(-20, 20), between(-20, 20), between(1, 40), between(1, 40)};
  };
  const Rect area = any_rect();
  const Rect cover = any_rect();
  const Rect part = uncovered_part(area, cover);
  RC_ASSERT(part.empty() == (intersection(area, cover) == area));
  RC_ASSERT(part.empty() || intersection(area, part) == part);
  RC_ASSERT(intersection(cover, part).empty());
}

}  // namespace
}  // namespace hohoemi
