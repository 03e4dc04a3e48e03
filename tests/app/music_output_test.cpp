#include "app/music/music_output.h"

#include <gmock/gmock.h>

#include <cstdlib>

#include "app/music/music_files.h"
#include "core/music/music_settings.h"
#include "tests/support/loudspeaker.h"
#include "tests/support/music.h"

namespace hohoemi::test {
namespace {

class LiveMusic : public testing::Test {
 protected:
  using Music = action::Music;

  LiveMusic() {
    for (const auto& [name, value] : loudspeaker.environment()) setenv(name.c_str(), value.c_str(), 1);
  }

  bool comes_to_tell(std::string_view words) {
    return eventually([&] { return output.take_notice().value_or("").find(words) != std::string::npos; });
  }

  /// Sends `request` again and again until this pitch stands out. Short windows survive a busy machine's gaps.
  bool comes_to_sound(const Music& request, double hertz) {
    return eventually([&] {
      output.send(request, settings);
      const std::vector<float> sound = loudspeaker.sound();
      const auto last = std::span(sound).last(std::min<std::size_t>(sound.size(), 2048));
      return amplitude_at(last, hertz) > std::max(0.01, 4 * amplitude_at(last, 1.5 * hertz));
    });
  }

  Loudspeaker loudspeaker;
  Settings settings;
  MusicOutput output;
};

TEST_F(LiveMusic, SaysThatThereIsNoLoudspeakerAndPlaysOnceThereIsOneEvenAfterARestart) {
  output.send({Music::Ready{true}}, settings);
  EXPECT_TRUE(comes_to_tell("No loudspeaker was found"));
  loudspeaker.start();
  EXPECT_TRUE(comes_to_sound({MidiMessage{MidiMessage::Kind::note_on, 0, 69, 110}}, 440));
  loudspeaker.start();
  EXPECT_TRUE(comes_to_sound({Music::Sonify{Sonification::loudness, {1, 0}}}, 300));

  // A new engine opens a music panel while the old one's tone still sounds.
  output.end_orphans(settings);
  output.send({Music::Ready{true}}, settings);
  EXPECT_TRUE(eventually([&] {
    const std::vector<float> sound = loudspeaker.sound();
    return sound.size() > 96000 && root_mean_square(std::span(sound).last(96000)) < 1e-4;
  }));
}

TEST_F(LiveMusic, SavesWithoutALoudspeakerAndNeverOverAnotherPerformance) {
  const ScratchFolder folder;
  const auto performance = std::make_shared<const Performance>(
      Performance{{0s, {MidiMessage::Kind::note_on, 0, 60, 90}}, {1s, {MidiMessage::Kind::note_off, 0, 60}}});
  for (const bool as_wav : {false, false, true}) {
    output.send({Music::Keep{performance, "../a/b", folder.path().string(), as_wav}}, settings);
    EXPECT_TRUE(comes_to_tell("Saved as " + folder / "performances"));
  }
  std::vector<std::string> endings;
  for (const auto& entry : std::filesystem::directory_iterator(folder / "performances")) {
    endings.push_back(entry.path().extension().string());
    EXPECT_TRUE(endings.back() != ".mid" || load_score(entry.path()).notes.size() == 1);
  }
  EXPECT_THAT(endings, testing::UnorderedElementsAre(".mid", ".mid", ".wav"));
  output.send({Music::Keep{performance, "", folder.write("file", "")}}, settings);
  EXPECT_TRUE(comes_to_tell("Cannot write"));
}

TEST_F(LiveMusic, NamesAMidiPortThatIsNotThere) {
  settings.set(music_port, "no such keyboard");
  output.send({Music::Ready{true}}, settings);
  EXPECT_TRUE(comes_to_tell("There is no MIDI port \"no such keyboard\""));
}

}  // namespace
}  // namespace hohoemi::test
