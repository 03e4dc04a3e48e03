// The whole road: a simulated mask on a serial line, the real program with its window, and a real editor.
#include <gtest/gtest.h>

#include <csignal>
#include <set>
#include <thread>

#include "app/assistant/demonstration.h"
#include "app/profile/setting_catalog.h"
#include "core/recognition/training.h"
#include "tests/support/pseudo_terminal.h"
#include "tests/system/desk_user.h"

namespace hohoemi::test {
namespace {

std::string training_csv(int motions) {
  const Recording recording = simulated_training(motions);
  std::string csv = "t,ch1,ch2,label\n";
  for (std::size_t i = 0; i < recording.samples.size(); ++i) {
    const int label = recording.labels[i];
    csv += fmt::format("{:.3f},{:.4f},{:.4f},{}\n", static_cast<double>(i) / recording.rate, recording.samples[i][0],
                       recording.samples[i][1], label == Recording::rest ? "rest" : recording.motions[label]);
  }
  return csv;
}

/// A mask that is at rest until it is given motions to make, counted from then.
class WornMask {
 public:
  explicit WornMask(PseudoTerminal& line) {
    line.stream(mask_.format().rate, [this](std::int64_t sample) { return next_line(1ms * (sample + 1)); });
  }

  void perform(std::vector<Motion> motions) {
    const std::lock_guard lock(mutex_);
    motions_ = std::move(motions);
    start_ = mask_.time() - motions_.front().onset + 100ms;
  }

 private:
  std::string next_line(Time until) {
    const std::lock_guard lock(mutex_);
    const auto held = std::ranges::find_if(motions_, [&](const Motion& motion) {
      return start_ + motion.onset <= until && until < start_ + motion.release;
    });
    mask_.hold(cheeks_of(held == motions_.end() ? -1 : held->motion));
    SampleBlock block{.channels = 2};
    mask_.advance(until, block);
    return block.size() == 0 ? "" : fmt::format("{:.4f},{:.4f}\n", block[0][0], block[0][1]);
  }

  std::mutex mutex_;
  SimulatedMask mask_{{.seed = 5}};
  std::vector<Motion> motions_;
  Time start_{};
};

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
  const std::string profile = desktop.home() / "person.db";
  const std::string training = desktop.home().write("cheeks.csv", training_csv(motions));
  ASSERT_EQ(run_hohoemi({"train", training, "--sensor", "piezo", "--profile", profile}).status, 0);
  for (const auto& [key, value] : settings) run_hohoemi({"profile", "set", key, value, "--profile", profile});
  const std::vector<Motion> script = rehearse(settings, motions, screen, {20, 40, 500, 400}, labels);

  PseudoTerminal line;
  WornMask mask(line);
  Process& assistant = desktop.start({hohoemi_program(), "run", "--source", "serial:" + line.port(), "--rate", "1000",
                                      "--output", "xtest", "--profile", profile});
  ASSERT_TRUE(eventually([&] { return assistant.err().find("The sensor works.") != std::string::npos; }))
      << assistant.err();
  std::this_thread::sleep_for(motions == 1 ? 6500ms : 1500ms);
  mask.perform(script);
  const auto end = std::chrono::steady_clock::now() + script.back().release - script.front().onset;
  for (; std::chrono::steady_clock::now() < end; std::this_thread::sleep_for(250ms))
    focused.insert(desktop.focused_window());

  eventually([&, wanted = text] { return desktop.editor_text() == wanted; }, 20s);
  EXPECT_EQ(desktop.editor_text(), text) << assistant.err();
  EXPECT_EQ(desktop.focused_window(), editor);
  focused.erase("");
  EXPECT_EQ(focused.size(), 2U);
  kill(assistant.id(), SIGTERM);
  EXPECT_EQ(assistant.wait(30s), 0);
  line.unplug();
}

INSTANTIATE_TEST_SUITE_P(
    All, MaskToEditor,
    testing::Values(Writing{1, {"Text", "て", "天気", "Send", "て", "ん", "き", "Send and Enter"}, "天気てんき\n"},
                    Writing{2, {"Text", "て", "ん", "き", "Send and Enter"}, "てんき\n"},
                    Writing{3, {"Text", "て", "ん", "き", "Send and Enter"}, "てんき\n"}),
    [](const auto& writing) { return std::to_string(writing.param.motions) + "Motions"; });

}  // namespace
}  // namespace hohoemi::test
