// The whole road: a simulated mask on a serial line, the real program with its window, and a real editor.
#include <gtest/gtest.h>

#include <csignal>
#include <set>
#include <thread>

#include "app/assistant/demonstration.h"
#include "app/profile/setting_catalog.h"
#include "core/recognition/training.h"
#include "tests/system/desk_user.h"
#include "tests/system/worn_mask.h"

namespace hohoemi::test {
namespace {

/// The motions that click into `editor` and write there, beginning from a scan that has stopped.
std::vector<Motion> rehearse(const Records& settings, int motions, const Rect& screen, const Rect& editor,
                             const std::vector<std::string>& labels) {
  ModeManager engine = fresh_engine({settings_from(settings), numbered_motions(motions), {screen}});
  engine.advance(1min);
  SimulatedMask mask({.seed = 6});
  Recognizer recognizer(train(simulated_training(motions), Sensor::piezo).model, Settings(), mask.format());
  const auto sensing = [&](const Motion& motion) { return events_through_mask(motion, mask, recognizer); };
  PointingUser pointing(engine, 2, sensing);
  pointing.click(Rect{editor.centre().x, editor.centre().y, 0, 0}.grown(60));
  SimulatedUser writing(engine, {}, sensing);
  select_labels(writing, labels);
  std::vector<Motion> all = pointing.motions();
  all.insert(all.end(), writing.motions().begin(), writing.motions().end());
  return all;
}

struct Writing {
  int motions;
  std::vector<std::string> labels;
  std::string text;
};

class MaskToEditor : public testing::TestWithParam<Writing> {};

TEST_P(MaskToEditor, ClicksIntoItAndWritesWhileThePanelNeverHasTheFocus) {
  const auto& [motions, labels, text] = GetParam();
  const Rect screen{0, 0, 1280, 800};
  TestDesktop desktop(screen.width, screen.height);
  desktop.start_editor();
  const std::string editor = desktop.focused_window();
  desktop.run({"xdotool", "windowmove", editor, "20", "40"});
  desktop.start({"xterm", "-T", "elsewhere", "-geometry", "20x3+900+0", "-e", "sleep", "600"});
  desktop.wait_for_title("elsewhere");
  std::set<std::string> focused{desktop.focused_window(), editor};

  // One round and the scan stops, so that the first motion starts it at a known time.
  const Records settings{{"scan.loops", "1"}, {"scan.step_ms", "900"}, {"scan.first_item_ms", "100"}};
  const std::string profile = trained_profile(desktop.home(), motions, settings);
  const std::vector<Motion> script = rehearse(settings, motions, screen, {20, 40, 500, 400}, labels);

  WornMask mask;
  Process& assistant = desktop.start({hohoemi_program(), "run", "--source", "serial:" + mask.port(), "--rate", "1000",
                                      "--output", "xtest", "--profile", profile});
  ASSERT_TRUE(sensor_works(assistant)) << assistant.err();
  std::this_thread::sleep_for(motions == 1 ? 6500ms : 1500ms);
  const auto end = mask.perform(script);
  for (; std::chrono::steady_clock::now() < end; std::this_thread::sleep_for(250ms))
    focused.insert(desktop.focused_window());

  eventually([&, wanted = text] { return desktop.editor_text() == wanted; }, 20s);
  EXPECT_EQ(desktop.editor_text(), text) << assistant.err();
  EXPECT_EQ(desktop.focused_window(), editor);
  focused.erase("");
  EXPECT_EQ(focused.size(), 2U);
  kill(assistant.id(), SIGTERM);
  EXPECT_EQ(assistant.wait(30s), 0);
}

INSTANTIATE_TEST_SUITE_P(
    All, MaskToEditor,
    testing::Values(Writing{1, {"Text", "て", "天気", "Send", "て", "ん", "き", "Send and Enter"}, "天気てんき\n"},
                    Writing{2, {"Text", "て", "ん", "き", "Send and Enter"}, "てんき\n"},
                    Writing{3, {"Text", "て", "ん", "き", "Send and Enter"}, "てんき\n"}),
    [](const auto& writing) { return std::to_string(writing.param.motions) + "Motions"; });

}  // namespace
}  // namespace hohoemi::test
