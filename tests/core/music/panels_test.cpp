#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <set>

#include "core/control/control_settings.h"
#include "core/control/simulated_user.h"
#include "core/control/standard_panels.h"
#include "core/music/listening_test.h"
#include "tests/support/beating.h"
#include "tests/support/music.h"

namespace hohoemi::test {
namespace {

ModeManager music_engine(int motions, const std::string& first_panel = "music", const Settings& settings = {}) {
  Panels panels = standard_panels({});
  std::ranges::move(music_panels(music_setup()), std::back_inserter(panels));
  return {{.settings = settings, .motions = numbered_motions(motions), .first_panel = first_panel}, std::move(panels)};
}

template <typename Request>
std::vector<std::pair<Time, Request>> requests_of(ModeManager& engine) {
  std::vector<std::pair<Time, Request>> found;
  for (const TimedAction& timed : engine.take_actions()) {
    const auto* music = std::get_if<action::Music>(&timed.action);
    const auto* request = music != nullptr ? std::get_if<Request>(&music->request) : nullptr;
    if (request != nullptr) found.emplace_back(timed.time, *request);
  }
  return found;
}

std::vector<HeardNote> notes_of(ModeManager& engine) {
  Performance performance;
  for (const auto& [time, message] : requests_of<MidiMessage>(engine)) performance.push_back({time, message});
  return notes_in(performance);
}

/// Returns false if no board to choose from comes within twenty seconds.
bool wait_for_choice(SimulatedUser& user) {
  for (int waits = 0; waits < 80 && user.view().board->drive == Board::Drive::panel; ++waits) user.wait(250ms);
  return user.view().board->drive != Board::Drive::panel;
}

using Path = std::vector<Command>;

/// From the music menu, after a tune has been played in part.
void follow(SimulatedUser& user, const Path& path) {
  user.select(Command{"open", "play"});
  user.make(0, user.now());
  for (const Command& command : path) {
    ASSERT_TRUE(wait_for_choice(user));
    ASSERT_TRUE(user.select(command)) << command.verb << ' ' << command.argument;
  }
}

/// From where `path` ends, by waiting and with at most `most` motions.
void expect_way_out(const Path& path, const std::string& panel, std::size_t most) {
  ModeManager engine = music_engine(1);
  SimulatedUser user(engine);
  follow(user, path);
  ASSERT_TRUE(wait_for_choice(user));
  const std::size_t before = user.motions().size();
  EXPECT_TRUE(user.select(Command{"open", panel})) << user.view().board->title;
  EXPECT_EQ(user.view().panel, panel);
  EXPECT_LE(user.motions().size() - before, most);
}

TEST(MusicPanels, WithOneMotionEveryCellLeadsOnToTheCallAndTheMainPanel) {
  std::set<std::string> tried;
  std::set<std::string> panels;
  std::deque<Path> paths{{}};
  for (; !paths.empty(); paths.pop_front()) {
    ModeManager engine = music_engine(1);
    SimulatedUser user(engine);
    follow(user, paths.front());
    panels.insert(user.view().panel);
    expect_way_out(paths.front(), "call", 2);
    expect_way_out(paths.front(), "pointer", 2);
    wait_for_choice(user);
    const auto board = user.view().board;
    for (const Group& group : board->groups) {
      for (const Cell& cell : group.cells) {
        const bool leaves = cell.command == Command{"open", "call"} || cell.command == Command{"open", "pointer"};
        if (leaves || !tried.insert(cell.command.verb + ' ' + cell.command.argument).second) continue;
        paths.emplace_back(paths.front()).push_back(cell.command);
      }
    }
  }
  EXPECT_THAT(panels, testing::UnorderedElementsAre("music", "play", "playback", "practice", "exercise", "feedback",
                                                    "listening"));
}

RC_GTEST_PROP(MusicPanels, AnyMotionsLeaveNoNoteHangingAndThePictureInItsPlace, ()) {
  const int motions = *rc::gen::inRange(1, 4);
  ModeManager engine = music_engine(motions, *rc::gen::element<std::string>("music", "play", "exercise tempo 320",
                                                                            "exercise duration 100", "feedback hand"));
  SimulatedUser user(engine);
  for (int left = *rc::gen::inRange(0, 40); left > 0; --left) {
    user.make(*rc::gen::inRange(0, motions), user.now() + 1ms * *rc::gen::element(0, 700, 5000),
              1ms * *rc::gen::element(300, 2000, 9000));
    if (*rc::gen::inRange(0, 20) == 1) engine.release_all();
    for (const Shape& shape : engine.view().picture) RC_ASSERT(picture_area.grown(1).contains(shape.from));
  }
  user.wait(3min);
  RC_ASSERT(!engine.view().board->pictured);
  notes_of(engine);
}

TEST(MusicPanels, TheBeatDetectorPlaysInPlaceOfTheRecognizerAndChoosesNothing) {
  Settings settings;
  settings.set(scan_hold, "400");
  settings.set(scan_ignore_repeat, "2000");
  ModeManager engine = music_engine(1, "play", settings);
  for (const Motion& motion : beats(3, 300ms, 100ms)) {
    for (MotionEvent event : events_of(motion)) {
      event.beat = true;
      engine.feed(event);
      event.beat = false;
      engine.feed(event);
    }
  }
  EXPECT_EQ(engine.view().notice, "");
  engine.advance(20s);
  EXPECT_THAT(notes_of(engine),
              testing::ElementsAre(testing::Field(&HeardNote::on, 1s), testing::Field(&HeardNote::on, 1300ms),
                                   testing::Field(&HeardNote::on, 1600ms)));
  for (MotionEvent event : events_of({20s, 20s, 21s})) {
    event.beat = true;
    engine.feed(event);
  }
  EXPECT_EQ(engine.view().panel, "music");
}

TEST(MusicPanels, APerformanceIsPlayedBackAsItWasPlayed) {
  ModeManager engine = music_engine(1, "play");
  SimulatedUser user(engine);
  for (const Time onset : {1000ms, 2000ms, 3500ms, 4400ms}) user.make(0, onset, onset / 10, to_seconds(onset) / 5);
  wait_for_choice(user);
  const std::vector<HeardNote> played = notes_of(engine);
  user.select(Command{"open", "playback"});
  wait_for_choice(user);
  const std::vector<HeardNote> again = notes_of(engine);
  ASSERT_EQ(again.size(), 4U);
  for (std::size_t note = 0; note < again.size(); ++note) {
    EXPECT_EQ(again[note].velocity, played[note].velocity);
    EXPECT_EQ(again[note].off - again[0].on, played[note].off - played[0].on);
  }
}

TEST(MusicPanels, ThePictureLightsTheNextBeatAndShowsTempoAndDynamics) {
  ModeManager engine = music_engine(1, "play");
  SimulatedUser user(engine);
  user.make(0, 1s);
  user.make(0, 2s, 300ms, 0.9);
  const Picture early = engine.view().picture;
  user.wait(300ms);
  const Picture later = engine.view().picture;
  EXPECT_THAT(later, testing::IsSupersetOf({testing::Field(&Shape::text, "60 bpm"), testing::Field(&Shape::text, "fff"),
                                            testing::Field(&Shape::text, "2 / 4")}));
  ASSERT_EQ(later.front().ink, Shape::Ink::glow);
  EXPECT_LT(later.front().from.x, early.front().from.x);
}

TEST(MusicPanels, TheMusclesAreHeardLiveUntilThePanelIsLeft) {
  ModeManager engine = music_engine(1, "feedback sound");
  engine.observe({.muscles = {0.25, 0.75}});
  engine.advance(1min);
  const auto sounds = requests_of<action::Music::Sonify>(engine);
  EXPECT_THAT(sounds.front().second, testing::FieldsAre(Sonification::loudness, Muscles{0.25, 0.75}));
  EXPECT_EQ(sounds.back().second.method, Sonification::none);
}

TEST(MusicPanels, WhoeverHearsTheOrderWinsTheListeningGame) {
  ModeManager engine = music_engine(1, "listening");
  SimulatedUser user(engine);
  for (int question = 0; question < 12; ++question) {
    const Time asked = user.now() + (question == 0 ? 5100ms : 0ms);
    wait_for_choice(user);
    std::array<Time, 2> heard{Time::max(), Time::max()};
    for (const auto& [time, sound] : requests_of<action::Music::Sonify>(engine)) {
      for (const int m : {0, 1})
        heard.at(m) = time > asked && sound.muscles.at(m) > 0.5 ? std::min(heard.at(m), time) : heard.at(m);
    }
    std::string answer = heard[0] == heard[1] ? "Together" : heard[0] < heard[1] ? "A, then B" : "B, then A";
    if (std::max(heard[0], heard[1]) == Time::max()) answer = heard[0] < heard[1] ? "Only A" : "Only B";
    ASSERT_TRUE(user.select([&](const Cell& cell) { return cell.label == answer; }));
  }
  EXPECT_EQ(user.view().board->hint, "Listening game: error 0.0%, best 0.0%");
}

}  // namespace
}  // namespace hohoemi::test
