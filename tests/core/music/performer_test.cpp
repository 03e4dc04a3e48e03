#include "core/music/performer.h"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "core/music/music_settings.h"
#include "tests/support/beating.h"
#include "tests/support/music.h"

namespace hohoemi::test {
namespace {

using testing::ElementsAre;

Performer performer_of(const std::string& lines, const std::map<const Setting*, std::string>& changes = {},
                       int motions = 2) {
  Settings settings;
  for (const auto& [setting, value] : changes) settings.set(*setting, value);
  const auto score = tune_of(lines);
  return {score, casting_for(*score, settings, motions)};
}

std::vector<HeardNote> heard(Performer performer, const std::vector<Motion>& motions) {
  return notes_in(perform(performer, motions));
}

template <typename Field>
std::vector<Field> each(const std::vector<HeardNote>& notes, Field HeardNote::*field) {
  std::vector<Field> values(notes.size());
  std::ranges::transform(notes, values.begin(), field);
  return values;
}

Motion motion_at(Time onset, Duration hold = 100ms, int motion = 0) { return {onset, onset, onset + hold, motion}; }

TEST(Performer, EachPlayMotionPlaysOneBeatAndOtherMotionsNothing) {
  const auto notes =
      heard(performer_of("melody: C4 D4 E4 F4"), {motion_at(1s), motion_at(2s, 100ms, 1), motion_at(3s)});
  EXPECT_THAT(each(notes, &HeardNote::key), ElementsAre(60, 62));
  EXPECT_THAT(each(notes, &HeardNote::on), ElementsAre(1s, 3s));
}

TEST(Performer, TheIntervalBetweenOnsetsSetsTheTempoOfTheNextBeat) {
  const auto notes =
      heard(performer_of("tempo: 120\nmelody: C4,C4 D4,D4 E4,E4 ."), {motion_at(1s), motion_at(2s), motion_at(2800ms)});
  EXPECT_THAT(each(notes, &HeardNote::on), ElementsAre(1s, 1250ms, 2s, 2500ms, 2800ms, 3200ms));
}

TEST(Performer, OneLongWaitKeepsTheTempoAndTwoSetIt) {
  const auto notes = heard(performer_of("tempo: 120\nmelody: C4 D4,D4 E4,E4 ."), beats(3, 4s, 100ms));
  EXPECT_THAT(each(notes, &HeardNote::on), ElementsAre(1s, 5s, 5250ms, 9s, 11s));
}

TEST(Performer, TheHoldRunsFromStaccatoToLegatoWhileTheAccompanimentKeepsItsLength) {
  for (const auto& [hold, length] : {std::pair{100ms, 100ms}, {400ms, 400ms}, {800ms, 1000ms}, {3000ms, 3000ms}}) {
    const auto notes = heard(performer_of("tempo: 60\nmelody: C4 D4 . .\nbass: C3 D3 . ."), {motion_at(1s, hold)});
    EXPECT_THAT(each(notes, &HeardNote::off), ElementsAre(1s + length, 2s));
  }
}

TEST(Performer, AShortHoldShortensTheLaterNotesOfItsBeatToo) {
  const auto notes = heard(performer_of("tempo: 60\nmelody: C4,D4 E4 . ."), {motion_at(0s, 200ms)});
  EXPECT_THAT(each(notes, &HeardNote::off), ElementsAre(200ms, 600ms));
}

TEST(Performer, ALongNoteIsTiedAcrossMotionsAndEndsIfNoneFollows) {
  const std::string tune = "tempo: 60\nmelody: C4 - D4 .";
  EXPECT_EQ(heard(performer_of(tune), beats(2, 1s, 300ms)).front().off, 2300ms);
  EXPECT_EQ(heard(performer_of(tune), beats(1, 1s, 300ms)).front().off, 3s);
}

TEST(Performer, ASharperOnsetIsLouderUnlessTheDynamicsAreFixed) {
  const auto velocity = [](double speed, const std::string& dynamics) {
    return heard(performer_of("melody: C4 . . .", {{&music_dynamics, dynamics}}), beats(1, 1s, 100ms, speed))[0]
        .velocity;
  };
  EXPECT_GT(velocity(0.9, "both"), velocity(0.1, "both") + 60);
  EXPECT_EQ(velocity(0.9, "fixed"), velocity(0.1, "fixed"));
}

TEST(Performer, AnEarlyBeatHurriesTheMelodyInOrderAndStartsTheBassOnTime) {
  const auto notes =
      heard(performer_of("tempo: 30\nmelody: C4,D4,E4,F4 G4 . .\nbass: . G2 . ."), beats(2, 400ms, 100ms));
  EXPECT_THAT(each(notes, &HeardNote::key), ElementsAre(60, 62, 43, 64, 65, 67));
  EXPECT_THAT(each(notes, &HeardNote::on), ElementsAre(1s, 1400ms, 1400ms, 1445ms, 1490ms, 1535ms));
}

TEST(Performer, ThePlayerCanTakeAnotherPartAndAnotherInstrument) {
  Performer performer = performer_of("tempo: 60\nmelody: C4 D4 . .\nbass: C3 D3 . .",
                                     {{&music_part, "bass"}, {&music_bass_instrument, "cello"}});
  const Performance performance = perform(performer, {motion_at(0s)});
  EXPECT_THAT(each(notes_in(performance), &HeardNote::off), ElementsAre(1s, 100ms));
  EXPECT_THAT(performance, testing::Contains(TimedMidi{0s, {MidiMessage::Kind::program, 2, 42}}));
}

TEST(Performer, InAnEnsembleEachMotionPlaysItsOwnPartAndMayJoinTheOthersBeat) {
  const auto notes = heard(
      performer_of("tempo: 60\nmelody: C4 D4 E4 .\nchord: C3 D3 E3 .\nbass: C2 D2 E2 .", {{&music_ensemble, "true"}}),
      {motion_at(1s), motion_at(1200ms, 100ms, 1), motion_at(2s, 100ms, 1), motion_at(3s)});
  EXPECT_THAT(each(notes, &HeardNote::key), ElementsAre(60, 36, 48, 50, 38, 64, 40));
}

TEST(Performer, EveryInstrumentOfThePanelIsAChoiceOfTheSettings) {
  std::string keys = "score";
  for (const Instrument& instrument : instruments) keys += ' ' + std::string(instrument.key);
  EXPECT_EQ(keys, instrument_choices);
}

std::shared_ptr<const Score> any_score() {
  Score score{.voices = {{"", 0, 0, Part::melody}, {"", 0, 0, Part::chord}, {"", drum_channel, 0, Part::rhythm}}};
  score.metres = {{0, *rc::gen::inRange(1, 10), *rc::gen::element(2, 4, 8)}, {*rc::gen::inRange(100, 6000), 3, 4}};
  for (int left = *rc::gen::inRange(1, 50); left > 0; --left) {
    score.notes.push_back({*rc::gen::inRange(0, 9000), *rc::gen::inRange(0, 3000), *rc::gen::inRange(60, 65),
                           *rc::gen::inRange(1, 128), *rc::gen::inRange(0, 3), *rc::gen::inRange(0, 2000)});
  }
  std::ranges::stable_sort(score.notes, {}, &Note::start);
  return std::make_shared<const Score>(std::move(score));
}

RC_GTEST_PROP(Performer, AnyTimingPlaysEveryNoteOnceHoweverOftenItIsAdvanced, ()) {
  const auto score = any_score();
  Casting casting = casting_for(*score, {}, 1);
  casting.step = *rc::gen::element(StepSize::beat, StepSize::half, StepSize::bar);
  Performer seldom(score, casting);
  Performer often(score, casting);
  std::vector<Motion> motions;
  for (Time onset{}; motions.size() <= seldom.steps().size();) {
    motions.push_back(motion_at(onset, 1ms * *rc::gen::inRange(1, 900)));
    onset = motions.back().release + 1ms * *rc::gen::element(0, 10, 200, 5000);
  }
  const Performance performance = perform(seldom, motions);
  std::vector<int> written;
  for (const Note& note : score->notes) written.push_back(note.key);
  RC_ASSERT(std::ranges::is_permutation(each(notes_in(performance), &HeardNote::key), written));
  RC_ASSERT(seldom.finished());

  Time now{};
  for (const Motion& motion : motions) {
    for (const MotionEvent& event : events_of(motion)) {
      for (; now < event.time; now += 37ms) often.advance(now);
      often.feel(event);
    }
  }
  RC_ASSERT(perform(often, {}) == performance);
}

}  // namespace
}  // namespace hohoemi::test
