#include "core/control/target_groups.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "core/control/simulated_user.h"
#include "core/control/standard_panels.h"

namespace hohoemi {
namespace {

/// Checks that the parts tile `span`, and returns the most selections that any target in it needs.
int deepest(const TargetGroups& groups, TargetGroups::Span span) {
  if (span.size() == 1) return 0;
  const auto parts = groups.parts(span);
  RC_ASSERT(parts.size() >= 2U && parts.size() <= std::size_t{TargetGroups::most_parts});
  int depth = 0;
  int next = span.begin;
  for (const auto& part : parts) {
    RC_ASSERT(part.begin == next && part.size() > 0);
    next = part.end;
    depth = std::max(depth, 1 + deepest(groups, part));
  }
  RC_ASSERT(next == span.end);
  return depth;
}

RC_GTEST_PROP(TargetGroups, ReachEveryTargetOnceInFourSelections, ()) {
  Targets targets(*rc::gen::inRange(2, 400));
  for (std::size_t i = 0; i < targets.size(); ++i) {
    const auto pick = [](int below) { return *rc::gen::resize(100, rc::gen::inRange(1, below)); };
    targets[i] = {{pick(1900), pick(1000), pick(200), pick(40)}, Target::Kind::link, std::to_string(i), pick(10) > 1};
  }
  const TargetGroups groups(targets);
  RC_ASSERT(std::ranges::is_permutation(groups.ordered(), targets));
  RC_ASSERT(deepest(groups, groups.whole()) <= 4);
}

TEST(TargetGroups, KeepColumnsTogetherAndPutTheFrameLast) {
  Targets targets{{{0, 0, 30, 30}, Target::Kind::button, "frame", false}};
  for (int row = 0; row < 3; ++row) {
    targets.push_back({{600, 100 + 30 * row, 100, 20}, Target::Kind::link, "right" + std::to_string(row), true});
    targets.push_back({{20, 100 + 30 * row, 100, 20}, Target::Kind::link, "left" + std::to_string(row), true});
  }
  const TargetGroups groups(targets);
  std::string order;
  for (const Target& target : groups.ordered()) order += target.name + ' ';
  EXPECT_EQ(order, "left0 left1 left2 right0 right1 right2 frame ");
}

TEST(TargetsPanel, LetsEveryCellLightOnAPageThatNeverRests) {
  ModeManager engine({.motions = {"m1"}, .first_panel = "targets"}, standard_panels({}));
  bool last_group_lit = false;
  for (int i = 0; i < 600 && !last_group_lit; ++i) {
    engine.set_targets({{{10, 10, 50, 20}, Target::Kind::link, "clock " + std::to_string(i), true},
                        {{10, 50, 50, 20}, Target::Kind::link, "news", true}});
    engine.advance(100ms * i);
    const View view = engine.view();
    last_group_lit =
        view.board->groups.size() > 2 && view.highlight && view.highlight->group + 1 == std::ssize(view.board->groups);
  }
  EXPECT_TRUE(last_group_lit);
}

}  // namespace
}  // namespace hohoemi
