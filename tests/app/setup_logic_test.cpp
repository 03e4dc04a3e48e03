#include <gmock/gmock.h>
#include <rapidcheck.h>

#include <numbers>

#include "app/setup/channel_verdict.h"
#include "app/setup/cue_recorder.h"
#include "app/setup/practice.h"
#include "app/setup/reaction_timer.h"
#include "app/setup/rehearsal.h"
#include "app/setup/usage.h"
#include "core/control/simulated_user.h"
#include "core/recognition/training.h"
#include "core/signal/cues.h"
#include "core/signal/simulated_mask.h"

namespace hohoemi::setup {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// The mask for so many seconds, with both cheeks raised in the second one if `moving`, and channel 1 altered.
std::vector<ChannelVerdict> verdicts_on(int seconds, bool moving,
                                        const std::function<double(double value, double time)>& alter) {
  SimulatedMask mask;
  SampleBlock block;
  for (int second = 1; second <= seconds; ++second) {
    mask.hold(cheeks_of(moving && second == 2 ? 2 : -1));
    mask.advance(1s * second, block);
  }
  for (std::size_t i = 0; i < block.size(); ++i) block.values[2 * i] = alter(block.values[2 * i], i / 1000.0);
  return judge_channels(block, 1000);
}

TEST(ChannelVerdicts, TellEachFaultFromAGoodSignal) {
  using enum ChannelVerdict;
  const auto as_it_is = [](double value, double /*time*/) { return value; };
  EXPECT_THAT(verdicts_on(4, true, as_it_is), ElementsAre(good, good));
  EXPECT_THAT(verdicts_on(4, false, as_it_is), ElementsAre(waiting, waiting));
  EXPECT_THAT(verdicts_on(15, false, as_it_is), ElementsAre(noisy, noisy));
  EXPECT_THAT(verdicts_on(4, true, [](double, double) { return 512; }), ElementsAre(flat, good));
  EXPECT_THAT(verdicts_on(4, true, [](double, double) { return NAN; }), ElementsAre(flat, good));
  EXPECT_THAT(verdicts_on(4, true, [](double value, double) { return std::clamp(value, -0.2, 0.2); }),
              ElementsAre(clipped, good));
  Noise noise(3);
  EXPECT_THAT(verdicts_on(4, true, [&](double value, double) { return value + 0.4 * noise.normal(); }),
              ElementsAre(noisy, good));
  for (const double hertz : {50, 60}) {
    const auto humming = [=](double value, double time) {
      return value + 0.3 * std::sin(2 * std::numbers::pi * hertz * time);
    };
    EXPECT_THAT(verdicts_on(4, true, humming), ElementsAre(hum, good));
  }
}

TEST(ChannelVerdicts, TakeNoOffenceAtAConvertersCounts) {
  const auto counts = [](double value, double /*time*/) { return std::round(512 + 200 * value); };
  EXPECT_EQ(verdicts_on(4, true, counts)[0], ChannelVerdict::good);
  EXPECT_NE(verdicts_on(4, false, counts)[0], ChannelVerdict::clipped);
}

const std::vector<std::string> three_cheeks{"left", "right", "both"};

/// What a wearer records who answers each cue `late`, with the cheeks of `answer(motion)`.
Recording worn_recording(const std::vector<Cue>& cues, Duration late,
                         const std::function<int(int)>& answer = std::identity(), double gain = 1) {
  SimulatedMask mask({.rate = 500});
  CueRecorder recorder(cues, mask.format());
  std::vector<int> asked;
  while (!recorder.done()) {
    const Cue& cue = recorder.cue();
    asked.push_back(
        cue.kind == Cue::Kind::hold ? answer(std::ranges::find(three_cheeks, cue.motion) - three_cheeks.begin()) : -1);
    mask.hold(cheeks_of(asked[std::max<std::ptrdiff_t>(0, std::ssize(asked) - 1 - late / 20ms)]));
    SampleBlock block;
    mask.advance(mask.time() + 20ms, block);
    for (double& value : block.values) value *= gain;
    recorder.feed(block);
  }
  return joined(recorder.takes(), three_cheeks, mask.format());
}

Model taught_model() { return train(worn_recording(teaching_cues(three_cheeks, true), 500ms), Sensor::piezo).model; }

TEST(Cues, KeepToTheirTimes) {
  constexpr auto longest_speed_trial = 3s + 2s;
  EXPECT_LT(length_of(teaching_cues(three_cheeks, true)) + ReactionTimer::trials * longest_speed_trial, 3min);
  EXPECT_LE(length_of(checking_cues(three_cheeks)), 20s);
}

TEST(Cues, TeachEveryMotionToAWearerWhoIsASecondLate) {
  const Recording recording = worn_recording(teaching_cues(three_cheeks, true), 1s);
  const Training training = train(recording, Sensor::piezo);
  for (const MotionReport& motion : training.report.motions)
    EXPECT_EQ(motion.verdict, MotionReport::Verdict::good) << motion.advice;
  EXPECT_TRUE(rehearse(training.model, worn_recording(checking_cues(three_cheeks), 300ms)).flawless());
}

TEST(Cues, LabelTheSameHoweverTheSignalIsCutAndLeaveOutADroppedMotion) {
  EXPECT_TRUE(rc::check([] {
    CueRecorder recorder(checking_cues({"a", "b"}), {1, 10});
    while (!recorder.done()) recorder.feed({1, std::vector<double>(*rc::gen::inRange<std::size_t>(1, 60))});
    const std::vector<LabelRun> runs = label_runs(joined(recorder.takes(), {"b"}, {1, 10}).labels);
    RC_ASSERT(runs.size() == 3U);
    RC_ASSERT(runs[1].label == 0 && runs[1].start == 45 && runs[1].stop == 70 && runs[2].stop == 85);
  }));
}

TEST(MorningCheck, PassesAMaskThatSitsAsBeforeAndTopsUpOneThatHasSlipped) {
  const Model model = taught_model();
  const MorningVerdict same = morning_check(model, worn_recording(checking_cues(three_cheeks), 400ms));
  EXPECT_TRUE(same.ready);
  EXPECT_FALSE(same.topped_up);

  const Recording faint = worn_recording(checking_cues(three_cheeks), 400ms, std::identity(), 0.2);
  ASSERT_FALSE(rehearse(model, faint).flawless());
  const MorningVerdict slipped = morning_check(model, faint);
  EXPECT_TRUE(slipped.ready);
  EXPECT_TRUE(rehearse(slipped.topped_up.value_or(model),
                       worn_recording(checking_cues(three_cheeks), 700ms, std::identity(), 0.2))
                  .flawless());
}

TEST(MorningCheck, ChangesNothingIfTheUserSleepsOrMixesTheMotionsUp) {
  const Model model = taught_model();
  for (const std::vector<int>& made : {std::vector{-1, -1, -1}, {0, -1, 2}, {1, 0, 2}, {0, 0, 2}}) {
    const MorningVerdict verdict = morning_check(
        model, worn_recording(checking_cues(three_cheeks), 400ms, [&](int asked) { return made[asked]; }));
    EXPECT_FALSE(verdict.ready);
    EXPECT_FALSE(verdict.topped_up);
    EXPECT_THAT(verdict.advice, HasSubstr("right"));
  }
}

/// Answers the signals so late, one after the other; a negative time is a motion that had begun before the signal.
ReactionTimer timed_answers(const std::vector<Duration>& delays) {
  ReactionTimer timer({}, 1);
  Time now{};
  for (const Duration delay : delays) {
    while (!timer.signalling()) timer.advance(now += 10ms);
    const Motion motion{now + delay, now + std::max<Duration>(delay, 0s) + 200ms,
                        now + std::max<Duration>(delay, 0s) + 600ms};
    for (const MotionEvent& event : events_of(motion)) timer.feed(event);
    now = motion.release;
  }
  while (!timer.done()) timer.advance(now += 10ms);
  return timer;
}

TEST(ReactionTime, IsASlowishOnsetAndIgnoresFalseStartsAndOneLapse) {
  EXPECT_EQ(timed_answers({600ms, -50ms, 500ms, 4s, 20ms, 700ms, 650ms}).reaction(), 700ms);
  EXPECT_EQ(timed_answers({600ms, 500ms}).reaction(), std::nullopt);
  EXPECT_EQ(scan_step_for(1300ms), 2s);
  EXPECT_EQ(scan_step_for(200ms), 800ms);
  EXPECT_EQ(scan_step_for(7s), 10s);
}

TEST(PracticeGame, CountsTheCellThatWasLit) {
  Practice practice({}, {"cheek"}, {});
  practice.feed(events_of({500ms, 600ms, 900ms}), 1s);
  EXPECT_EQ(practice.tally().misses, 1);
  practice.feed(events_of({3800ms, 3900ms, 4200ms}), 5s);
  EXPECT_EQ(practice.tally().hits, 1);
}

TEST(UsageCounts, AddUpByDayAndHoldNoText) {
  std::string today = "2026-03-14";
  Records records;
  Session session({}, 1, {{0, 0, 800, 600}});
  const auto save = [&records](UsageCounter& counter) {
    if (const auto change = counter.take_save()) records[change->key] = change->value.value_or("");
  };
  const auto move = [&session](UsageCounter& counter, Time end) {
    for (const MotionEvent& event : events_of({end - 1s, end - 1s, end, 0, 0.5, 0.6})) counter.feel(event, session);
  };
  UsageCounter morning([&today] { return today; });
  move(morning, 10s);
  morning.see(action::Text{"a shortcut's text"});
  morning.see(action::Panel{"text"});
  session.note_correction();
  for (const Time end : {20s, 39s, 3600s}) move(morning, end);
  morning.see(action::Text{"いい天気です"});
  morning.see(action::Text{"password", true});
  morning.feel({.kind = MotionEvent::Kind::rejected}, session);
  save(morning);
  EXPECT_FALSE(morning.take_save());

  session = Session({}, 1, {{0, 0, 800, 600}});
  UsageCounter evening([&today] { return today; });
  move(evening, 5s);
  today = "2026-03-15";
  save(evening);
  move(evening, 9s);
  save(evening);
  records["=cmd() x"] = "1 1 1 1 1 1 1";
  records["2026-03-16 later"] = "2 1 1 1 1 1 1";

  EXPECT_THAT(usage_csv(usage_by_day(records)),
              testing::EndsWith("(%)\r\n2026-03-14,12.0,6,5,1,1,60.0\r\n2026-03-15,,0,1,0,0,60.0\r\n"));
  for (const auto& [key, value] : records) EXPECT_EQ(value.find_first_not_of("0123456789 "), std::string::npos);
}

}  // namespace
}  // namespace hohoemi::setup
