#include "core/music/tune_text.h"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "core/error.h"
#include "core/music/parts.h"
#include "core/strings.h"
#include "tests/support/files.h"
#include "tests/support/music.h"

namespace hohoemi::test {
namespace {

using testing::ElementsAre;
using testing::FieldsAre;
using testing::HasSubstr;

std::vector<Ticks> step_starts(const Score& score, StepSize size) {
  std::vector<Ticks> starts;
  for (const Step& step : steps_of(score, size)) starts.push_back(step.start);
  return starts;
}

TEST(TuneText, ReadsPitchesLengthsChordsAndRepeats) {
  const auto score = tune_of("metre: 3/4\nG7 = B3+F4\nmelody: F#4 -,Bb4 . | % |\nchord: G7 - c4+G7 | . . . |");
  std::vector<std::tuple<Ticks, Ticks, int>> notes;
  for (const Note& note : score->notes) notes.emplace_back(note.start, note.length, note.key);
  EXPECT_THAT(notes, ElementsAre(FieldsAre(0, 1440, 66), FieldsAre(0, 1920, 59), FieldsAre(0, 1920, 65),
                                 FieldsAre(1440, 480, 70), FieldsAre(1920, 960, 59), FieldsAre(1920, 960, 60),
                                 FieldsAre(1920, 960, 65), FieldsAre(2880, 1440, 66), FieldsAre(4320, 480, 70)));
}

TEST(TuneText, NamesTheLineAndTheCause) {
  for (const auto& [lines, message] : {std::pair{"melody: C4 D4 E4", "test.tune, line 2: a bar has 3 beats where 4"},
                                       {"\nmelody: C4 D4 H4 F4", "line 3: \"H4\" is no note"},
                                       {"tempo: fast", "\"fast\" is not a whole number from 20 to 400"},
                                       {"metre: 3/5", "ends in 1, 2, 4, 8 or 16"},
                                       {"melody: C4 - - - | %\nbass: C3 - - -", "\"bass\" ends before"},
                                       {"title: Silence", "no notes"}}) {
    EXPECT_THAT([text = lines] { tune_of(text); }, testing::ThrowsMessage<Error>(HasSubstr(message)));
  }
  EXPECT_THROW(read_tune("hohoemi tune 2\nmelody: C4 - - -", "later.tune"), Error);
}

RC_GTEST_PROP(TuneText, AnyWordsGiveAPlayableScoreOrAnError, ()) {
  const auto words = *rc::gen::container<std::vector<std::string>>(rc::gen::element<std::string>(
      "\nmelody: ", "\nbass: ", "\nmetre: 1/4\n", "\nmetre: 6/8\n", "\npickup: 1\n", "\nX = ", "C4", "X", " ", "-", ".",
      ",", "+", "|", "%", "\nmelody: C4 - . D4,E4 |"));
  try {
    const auto score = tune_of(join(words, ""));
    Performer performer(score, casting_for(*score, {}, 1));
    RC_ASSERT(!performer.steps().empty());
    RC_ASSERT(std::ranges::is_sorted(score->notes, {}, &Note::start));
  } catch (const Error& error) {
    RC_ASSERT(std::string_view(error.what()).starts_with("test.tune, line "));
  }
}

TEST(Steps, SkipTheSilenceBeforeAPickup) {
  const auto score = tune_of("metre: 3/4\npickup: 1\nmelody: C4 | D4 E4 F4 | G4 - - |");
  EXPECT_THAT(step_starts(*score, StepSize::beat), ElementsAre(1920, 2880, 3840, 4800, 5760));
  EXPECT_THAT(step_starts(*score, StepSize::bar), ElementsAre(1920, 2880, 5760));
}

TEST(Steps, BeatSixEightInTwoAndDivideItInThree) {
  const auto score = tune_of("metre: 6/8\nmelody: C4,D4,E4 F4");
  EXPECT_THAT(step_starts(*score, StepSize::beat), ElementsAre(0, 1440));
  EXPECT_THAT(step_starts(*score, StepSize::half), ElementsAre(0, 480, 960, 1440));
}

TEST(Steps, FollowAChangeOfMetre) {
  Score score = *tune_of("melody: C4 C4 C4 C4 | % | % |");
  score.metres = {{0, 1, 4}, {960, 4, 4}, {4800, 2, 4}, {6720, 3, 4}};
  EXPECT_THAT(step_starts(score, StepSize::bar), ElementsAre(0, 960, 4800, 6720, 9600));
}

TEST(Parts, AreFoundAgainInEveryBuiltInTune) {
  int tunes = 0;
  for (const auto& entry : std::filesystem::directory_iterator(source_folder() / "app" / "music" / "tunes")) {
    Score score = read_tune(read_file(entry.path()), entry.path().string());
    EXPECT_EQ(parts_text(score), "melody,chord,bass,rhythm") << score.title;
    EXPECT_NE(score.japanese_title, "") << score.title;
    for (Voice& voice : score.voices) voice.name.clear();
    find_parts(score);
    EXPECT_EQ(parts_text(score), "melody,chord,bass,rhythm") << score.title;
    ++tunes;
  }
  EXPECT_GE(tunes, 8);
}

TEST(Parts, OneVoiceOfChordsGivesItsTopToTheMelodyAndItsBottomToTheBass) {
  Score score = *tune_of("chord: C3+E4+G4+C5 D5 G2+D4+B4 C3+E4+C5");
  find_parts(score);
  std::map<Part, std::vector<int>> keys;
  for (const Note& note : score.notes) keys[score.part_of(note)].push_back(note.key);
  EXPECT_THAT(keys[Part::melody], ElementsAre(72, 74, 71, 72));
  EXPECT_THAT(keys[Part::bass], ElementsAre(48, 43, 48));
  EXPECT_THAT(output_channels(score), testing::UnorderedElementsAre(0, 1, 2));
}

TEST(Parts, ACorrectionMustNameEveryVoice) {
  Score score = *tune_of("melody: C4 - - -\nbass: C3 - - -");
  EXPECT_THROW(assign_parts(score, "bass"), Error);
  EXPECT_THROW(assign_parts(score, "bass,tuba"), Error);
  assign_parts(score, "Bass, melody");
  EXPECT_EQ(parts_text(score), "bass,melody");
}

}  // namespace
}  // namespace hohoemi::test
