#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "app/music/midi_file.h"
#include "app/music/music_files.h"
#include "app/music/tune_shelf.h"
#include "core/error.h"
#include "core/music/parts.h"
#include "core/strings.h"
#include "tests/support/beating.h"
#include "tests/support/files.h"
#include "tests/support/music.h"

namespace hohoemi::test {
namespace {

using namespace std::string_literals;

std::string smf_of(const std::vector<std::string>& tracks, const std::string& division = "\0\x60"s) {
  std::string bytes = "MThd\0\0\0\6\0\1\0"s + static_cast<char>(tracks.size()) + division;
  for (const std::string& track : tracks) bytes += "MTrk\0\0\0"s + static_cast<char>(track.size()) + track;
  return bytes;
}

/// A Shift_JIS name, 3/4, a quarter's silence, the pedal, and two notes in running status across a text event.
std::string small_smf() {
  return smf_of(
      {"\0\xFF\3\x08\x95\x5C\x82\xCC\x90\xF9\x97\xA5\0\xFF\x58\4\3\2\x18\x08\0\xC0\x28\0\xB0\x40\x7F"
       "\x60\x90\x3C\x50\x60\x3C\0\0\xFF\1\1x\0\x3E\x50\x60\x3E\0\x30\xB0\x40\0\0\xFF\x2F\0"s});
}

std::size_t notes_played(const Score& score, StepSize step) {
  Casting casting = casting_for(score, {}, 1);
  casting.step = step;
  Performer performer(std::make_shared<const Score>(score), casting);
  return notes_in(perform(performer, beats(static_cast<int>(performer.steps().size()), 250ms, 100ms))).size();
}

TEST(MidiFile, ReadsNamesMetreInstrumentAndPedalBareOrWrapped) {
  for (const std::string& wrapper : {""s, "RIFF\0\0\0\0RMIDdata\0\0\0\0"s}) {
    const Score score = read_midi(wrapper + small_smf(), "small.mid");
    EXPECT_THAT(score.voices, testing::ElementsAre(testing::FieldsAre("表の旋律", 0, 40, Part::melody)));
    EXPECT_THAT(score.metres, testing::ElementsAre(testing::FieldsAre(0, 3, 4)));
    EXPECT_THAT(score.notes, testing::ElementsAre(testing::FieldsAre(960, 960, 60, 80, 0, 1440),
                                                  testing::FieldsAre(1920, 960, 62, 80, 0, 480)));
  }
}

TEST(MidiFile, CountsFramesAsTimeAndEndsANoteThatNeverEnds) {
  const Score score = read_midi(smf_of({"\0\x90\x3C\x50\x64\xFF\x2F\0"s}, "\xE7\4"), "frames.mid");
  EXPECT_EQ(score.notes.at(0).length, 2 * quarter_note);
}

TEST(MidiFile, SaysWhatIsWrong) {
  for (const auto& [bytes, message] : {std::pair{small_smf().substr(0, 50), "x.mid is cut short"},
                                       {"ID3 song"s, "x.mid is neither a MIDI file nor a tune"},
                                       {smf_of({"\0\x3C\x50"s}), "x.mid is damaged"},
                                       {smf_of({"\0\x90\x3C\x50"s}, "\0\0"s), "x.mid is damaged"},
                                       {smf_of({"\0\xFF\x2F\0"s}), "x.mid has no notes"},
                                       {smf_of({"\xFF\xFF\xFF\x7F\x90\x3C\x50"s}), "x.mid is too large"}}) {
    EXPECT_THAT([file = bytes] { read_midi(file, "x.mid"); },
                testing::ThrowsMessage<Error>(testing::HasSubstr(message)));
  }
}

RC_GTEST_PROP(MidiFile, AnyDamageGivesAnErrorOrAScoreThatPlaysWhole, ()) {
  std::string bytes = small_smf();
  for (int left = *rc::gen::inRange(1, 4); left > 0; --left) {
    bytes[*rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, bytes.size()))] = *rc::gen::arbitrary<char>();
  }
  try {
    const Score score = read_midi(bytes, "x.mid");
    RC_ASSERT(notes_played(score, StepSize::bar) == score.notes.size());
  } catch (const Error& error) {
    RC_ASSERT(std::string_view(error.what()).starts_with("x.mid "));
  }
}

TEST(MidiFile, WhatIsWrittenKeepsItsTimes) {
  const auto tune = tune_of("melody: C4 D4 . .");
  Performer performer(tune, casting_for(*tune, {}, 1));
  const Score read = read_midi(midi_bytes(perform(performer, beats(2, 100'250ms, 125ms)), "題"), "written.mid");
  EXPECT_EQ(read.title, "題");
  EXPECT_EQ(read.tempo, 120);
  ASSERT_EQ(read.notes.size(), 2U);
  EXPECT_EQ(read.notes[0].start, 2 * quarter_note);
  EXPECT_EQ(read.notes[0].length, quarter_note / 4);
  EXPECT_EQ(read.notes[1].start, 405 * quarter_note / 2);
}

TEST(MidiFile, EveryEvaluationFilePlaysExactlyItsNotesAtEveryStep) {
  const auto folder = evaluation_data("midi");
  if (!folder) GTEST_SKIP() << "HOHOEMI_DATA has no midi folder.";
  const std::vector<std::string> rows = split(trim(read_file(*folder / "expected.tsv")), '\n');
  ASSERT_GT(rows.size(), 1U);
  for (const std::string& row : std::span(rows).subspan(1)) {
    const std::vector<std::string> fields = split(row, '\t');
    const Score score = load_score(*folder / fields.at(0));
    EXPECT_TRUE(score.has(Part::melody)) << row;
    for (const StepSize step : {StepSize::beat, StepSize::half, StepSize::bar}) {
      EXPECT_EQ(std::to_string(notes_played(score, step)), fields.at(4)) << row;
    }
  }
}

TEST(TuneShelf, ListsAddedFilesAfterItsOwnAndSaysWhyOneCannotPlay) {
  const ScratchFolder folder;
  folder.write("b 歌.MID", small_smf());
  folder.write("a.mid", small_smf().substr(0, 30));
  folder.write("c.tune", "\xEF\xBB\xBFHohoemi Tune 1\r\nTitle: Mine\r\nMelody: c4 - - -\r\n");
  folder.write("notes.txt", "not music");
  const std::vector<Tune> tunes = read_tunes(folder.path());
  ASSERT_GE(tunes.size(), 11U);
  const std::span added = std::span(tunes).last(3);
  EXPECT_THAT(added[0].problem, testing::HasSubstr("a.mid is cut short"));
  EXPECT_EQ(added[1].title, "b 歌");
  EXPECT_EQ(added[2].title, "Mine");
  EXPECT_EQ(std::ranges::count(tunes, nullptr, &Tune::score), 1);
}

}  // namespace
}  // namespace hohoemi::test
