// With one kind of motion on a simulated mask, through the real program: from the pointer panel to a tune and back.
#include <gmock/gmock.h>

#include <regex>

#include "app/music/tune_shelf.h"
#include "core/control/simulated_user.h"
#include "core/control/standard_panels.h"
#include "tests/support/beating.h"
#include "tests/support/loudspeaker.h"
#include "tests/support/music.h"
#include "tests/support/test_desktop.h"

namespace hohoemi::test {
namespace {

class MusicByMask : public testing::Test {
 protected:
  MusicByMask() {
    std::filesystem::create_directory(folder / "music");
    folder.write("music/chime.tune", "hohoemi tune 1\ntitle: Chime\nmelody instrument: flute\nmelody: A5 C6 E6 .");
    run_hohoemi(
        {"train", folder.write("train.csv", csv_of(player.training())), "--sensor", "piezo", "--profile", profile});
  }

  /// The command that runs the program on the signal of someone who selects `before`, plays `count` beats, keeps still
  /// and selects `after`.
  std::vector<std::string> run_of(const std::string& panel, const std::vector<std::string>& before, int count,
                                  const std::vector<std::string>& after) {
    Panels panels = standard_panels({});
    std::ranges::move(music_panels_for(Profile(profile), {}, {"left"}), std::back_inserter(panels));
    ModeManager engine({.motions = {"left"}, .first_panel = panel}, std::move(panels));
    SimulatedUser user(engine);
    const auto select = [&](const std::vector<std::string>& labels) {
      for (const std::string& label : labels) {
        EXPECT_TRUE(user.select([&](const Cell& cell) { return cell.label == label; })) << label;
      }
    };
    select(before);
    for (int beat = 0; beat < count; ++beat) user.make(0, user.now());
    onsets.assign(user.motions().end() - count, user.motions().end());
    while (user.view().panel == "play") user.wait(10ms);
    select(after);
    const std::string signal = folder.write("signal.csv", csv_of(player.record(user.motions())));
    return {hohoemi_program(), "run", "--source", "file:" + signal, "--panel", panel, "--profile", profile};
  }

  ScratchFolder folder;
  std::string profile = folder / "person.db";
  SimulatedPlayer player{Sensor::piezo};
  std::vector<Motion> onsets;
};

TEST_F(MusicByMask, GoesFromThePointerPanelThroughATuneAndBack) {
  std::vector<std::string> run = run_of("pointer", {"Music", "Tunes", "More", "Chime"}, 3, {"Main", "Click"});
  run.insert(run.end(), {"--headless", "--output", "json"});
  const std::string out = run_hohoemi({run.begin() + 1, run.end()}).out;
  const std::regex wanted(
      R"re("t":([\d.]+).*"(?:panel":"(\w+)"|key":(\d+),"velocity":[1-9]|button":"(left)","down":true))re");
  std::vector<std::string> happened;
  auto motion = onsets.begin();
  for (std::sregex_iterator line(out.begin(), out.end(), wanted), end; line != end; ++line) {
    happened.push_back(line->str(2) + line->str(3) + line->str(4));
    if (!(*line)[3].matched || motion == onsets.end()) continue;
    EXPECT_NEAR(std::stod(line->str(1)) - to_seconds((motion++)->onset), 0.025, 0.025);
  }
  EXPECT_THAT(happened,
              testing::ElementsAre("pointer", "music", "music", "play", "81", "84", "88", "music", "pointer", "left"))
      << out;
}

TEST_F(MusicByMask, IsHeardOnTheLoudspeakerBesideTheWindowAndSaved) {
  Profile(profile).save({std::string(music_records), "tune", "added/chime.tune"});
  Loudspeaker loudspeaker;
  loudspeaker.start();
  TestDesktop desktop;
  std::vector<std::string> run = run_of("music", {"Play"}, 3, {"Save as MIDI"});
  run.insert(run.end(), {"--output", "xtest"});
  Process& assistant = desktop.start(run, loudspeaker.environment());
  ASSERT_EQ(assistant.wait(2min), 0) << assistant.err();

  const std::vector<float> sound = loudspeaker.sound();
  double last_note = 0;  // On a busy machine the first may come before the device is open.
  for (std::size_t at = 0; at + 2048 < sound.size(); at += 2048) {
    last_note = std::max(last_note, amplitude_at(std::span(sound).subspan(at, 2048), 1318.5));
  }
  EXPECT_GT(last_note, 0.01) << assistant.err();
  const std::vector<Tune> saved = read_tunes(folder / "music/performances");
  ASSERT_TRUE(saved.back().title.ends_with(" Chime"));
  EXPECT_EQ(saved.back().score->notes.size(), 3U);
}

}  // namespace
}  // namespace hohoemi::test
