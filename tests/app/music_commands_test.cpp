// `perform` and `sonify`, judged by the sound that they write.
#include <gmock/gmock.h>

#include <sndfile.hh>

#include "app/music/music_files.h"
#include "input/sources/motion_list.h"
#include "tests/support/beating.h"
#include "tests/support/music.h"
#include "tests/support/process.h"

namespace hohoemi::test {
namespace {

class MusicCommands : public testing::Test {
 protected:
  Finished hohoemi(std::vector<std::string> arguments) const {
    arguments.insert(arguments.end(), {"--profile", folder / "person.db"});
    return run_hohoemi(arguments);
  }

  std::string source_of(const std::vector<Motion>& motions) const {
    return "motions:" + folder.write("motions.csv", motion_list_text(motions));
  }

  /// Runs a command with `--out`, and loads what it wrote.
  void render(std::vector<std::string> arguments) {
    arguments.insert(arguments.end(), {"--out", folder / "out.wav"});
    const Finished run = hohoemi(arguments);
    ASSERT_EQ(run.status, 0) << run.err;
    SndfileHandle file(folder / "out.wav");
    ASSERT_EQ(file.channels() * file.samplerate(), 2 * 48000);
    sound.resize(2 * file.frames());
    file.read(sound.data(), std::ssize(sound));
  }

  std::span<const float> during(Time from, Duration length) const {
    return std::span(sound).subspan(96 * (from / 1ms), 96 * (length / 1ms));
  }

  int loudest_key(Time from) const {
    std::vector<double> amplitudes;
    for (int key = 48; key < 96; ++key) {
      amplitudes.push_back(amplitude_at(during(from, 200ms), 440 * std::exp2((key - 69) / 12.0)));
    }
    return 48 + static_cast<int>(std::ranges::max_element(amplitudes) - amplitudes.begin());
  }

  ScratchFolder folder;
  // An ocarina, which is nearly a sine.
  std::string tune = folder.write("t.tune", "hohoemi tune 1\nmelody instrument: 80\nmelody: . A4 A4 A4 | A4 C5 E5 F#4");
  std::vector<float> sound;
};

TEST_F(MusicCommands, TheScoresPitchesSoundAtTheMotionsAndStopWithThem) {
  render({"perform", tune, "--source", source_of(beats(6, 1s, 400ms))});
  EXPECT_LT(root_mean_square(during(0s, 995ms)), 1e-4);
  EXPECT_EQ(loudest_key(1100ms), 69);
  EXPECT_EQ(loudest_key(5100ms), 72);
  EXPECT_EQ(loudest_key(6100ms), 76);
  EXPECT_LT(root_mean_square(during(7500ms, 500ms)), 0.001);
}

TEST_F(MusicCommands, AShorterHoldSoundsShorter) {
  render({"perform", tune, "--source", source_of({{1s, 1s, 1150ms}, {3s, 3s, 3800ms}})});
  EXPECT_GT(root_mean_square(during(3600ms, 100ms)), 10 * root_mean_square(during(1600ms, 100ms)));
}

TEST_F(MusicCommands, ASharperOnsetOfTheRawSignalSoundsLouder) {
  for (const Sensor sensor : {Sensor::emg, Sensor::piezo}) {
    const SimulatedPlayer player{sensor};
    const std::string training = folder.write("train.csv", csv_of(player.training()));
    ASSERT_EQ(hohoemi({"train", training, "--sensor", sensor == Sensor::emg ? "emg" : "piezo"}).status, 0);
    const Recording played = player.record({{1s, 1s, 1500ms, 0, 0.1}, {3s, 3s, 3500ms, 0, 0.95}});
    render({"perform", tune, "--source", "file:" + folder.write("played.csv", csv_of(played))});
    EXPECT_GT(root_mean_square(during(1100ms, 300ms)), 0.002);
    EXPECT_GT(root_mean_square(during(3100ms, 300ms)), 2 * root_mean_square(during(1100ms, 300ms)));
  }
}

TEST_F(MusicCommands, TheLoudestPlayingDoesNotClip) {
  render({"perform", "ode_to_joy", "--step", "bar", "--source", source_of(beats(16, 300ms, 250ms, 1))});
  EXPECT_GT(std::ranges::max(sound), 0.3);
  EXPECT_THAT(std::pair(std::ranges::min(sound), std::ranges::max(sound)),
              testing::Pair(testing::Gt(-0.99), testing::Lt(0.99)));
}

TEST_F(MusicCommands, TheMidiFileKeepsTheOnsetsHoweverLateTheyWereDecided) {
  const std::string source = source_of({{1s, 1200ms, 1300ms}, {2250ms, 2400ms, 2500ms}, {3s, 3s, 3100ms, 1}});
  ASSERT_EQ(hohoemi({"perform", tune, "--source", source, "--out", folder / "out.mid"}).status, 0);
  EXPECT_THAT(load_score(folder / "out.mid").notes,
              testing::ElementsAre(testing::Field(&Note::start, 2 * quarter_note), testing::Field(&Note::start, 4320)));
}

TEST_F(MusicCommands, EachSonificationHasItsSpectrumAndLoudnessIsTheDefault) {
  const std::string file =
      folder.write("arm.csv", csv_of(SimulatedPlayer().record({{1s, 1s, 2s, 0}, {3s, 3s, 4s, 1}})));
  const auto at = [&](Time time, double hertz) { return amplitude_at(during(time, 400ms), hertz); };
  render({"sonify", file});
  EXPECT_EQ(sound.size(), 5U * 2 * 48000);
  EXPECT_LT(root_mean_square(during(200ms, 600ms)), 0.005);
  EXPECT_GT(at(1300ms, 300), 5 * at(1300ms, 240));
  EXPECT_GT(at(3300ms, 240), 3 * at(3300ms, 300));
  render({"sonify", file, "--method", "timbre"});
  EXPECT_GT(at(1300ms, 120), 5 * at(1300ms, 240));
  EXPECT_GT(at(3300ms, 240), 3 * at(3300ms, 120));
  render({"sonify", file, "--method", "pitch"});
  const auto high = [&](Time time) { return at(time, 300) + at(time, 330) + at(time, 360) + at(time, 390); };
  EXPECT_GT(at(300ms, 120), 0.3);
  EXPECT_GT(high(1300ms), 20 * high(300ms));
  EXPECT_EQ(sound.back(), 0);
}

TEST_F(MusicCommands, NameWhatIsWrongAndLeaveTheOldFile) {
  const std::string source = source_of(beats(2, 1s, 100ms));
  const std::string old = folder.write("old.wav", "precious");
  const std::string samples = folder.write("raw.csv", "t,ch1\n0,1\n0.001,2\n0.002,1\n");
  const auto expect = [&](const std::vector<std::string>& arguments, int status, const std::string& message) {
    const Finished run = hohoemi(arguments);
    EXPECT_EQ(run.status, status) << message;
    EXPECT_THAT(run.err, testing::HasSubstr(message));
  };
  expect({"perform", folder / "absent.mid", "--source", source, "--out", old}, 1, "absent.mid");
  expect({"perform", tune, "--source", source, "--out", folder / "out.mp3"}, 2, ".wav");
  expect({"perform", tune, "--source", source, "--out", folder / "no/out.mid"}, 1, "Cannot write");
  expect({"perform", tune, "--source", source, "--out", old, "--parts", "bass,bass"}, 1, "1 voices");
  expect({"perform", tune, "--source", source, "--out", old, "--set", "music.soundfont=" + tune}, 1, "SoundFont");
  expect({"perform", tune, "--source", "file:" + samples, "--out", old}, 1, "hohoemi train");
  expect({"perform", tune, "--source", source_of({{3h, 3h, 3h + 1s}}), "--out", old}, 1, "two hours");
  expect({"sonify", old, "--out", old}, 1, "would replace");
  EXPECT_EQ(read_file(old), "precious");
}

}  // namespace
}  // namespace hohoemi::test
