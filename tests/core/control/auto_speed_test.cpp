#include "core/control/auto_speed.h"

#include <gtest/gtest.h>

#include "core/control/control_settings.h"
#include "core/control/simulated_user.h"
#include "core/control/standard_panels.h"

namespace hohoemi {
namespace {

Duration settled_step(Duration reaction, Duration step, int selections_per_correction) {
  AutoSpeed speed;
  for (int i = 1; i <= 200; ++i) {
    if (i % selections_per_correction == 0) speed.corrected();
    step = speed.selected(reaction, step).value_or(step);
  }
  return step;
}

TEST(AutoSpeed, SettlesAtTheReactionOverPointSixFive) {
  EXPECT_NEAR(to_seconds(settled_step(520ms, 3s, 1000)), 0.8, 0.001);
  EXPECT_NEAR(to_seconds(settled_step(1300ms, 1400ms, 1000)), 2.0, 0.001);
}

TEST(AutoSpeed, SlowsDownForCorrectionsHoweverQuickTheReaction) { EXPECT_GT(settled_step(300ms, 1s, 4), 2s); }

TEST(AutoSpeed, ChangesTheStepOnlyWhenAskedTo) {
  for (const bool asked : {false, true}) {
    ModeManager::Setup setup{.motions = {"m1"}};
    setup.settings.set(scan_auto_speed, asked ? "true" : "false");
    ModeManager engine(setup, standard_panels({}));
    SimulatedUser user(engine);
    for (int i = 0; i < 20; ++i) ASSERT_TRUE(user.select({"click", "left"}));
    EXPECT_NEAR(engine.session().settings().number(scan_step), asked ? 500 / 0.65 : 1000, 1);
  }
}

}  // namespace
}  // namespace hohoemi
