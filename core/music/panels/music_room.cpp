#include "core/music/panels/music_room.h"

#include <algorithm>

#include "core/error.h"
#include "core/music/parts.h"

namespace hohoemi {

void MusicRoom::choose(const Tune& chosen) {
  tune = chosen;
  performer.reset();
  const auto corrected = setup.music.find("parts " + tune.id);
  if (corrected == setup.music.end()) return;
  Score score = *tune.score;
  try {
    assign_parts(score, corrected->second);
  } catch (const Error&) {
    return;  // Another file has taken that name, so the parts that were found serve.
  }
  tune.score = std::make_shared<const Score>(std::move(score));
}

PracticeRecord MusicRoom::record_of(const std::string& key) const {
  const auto found = setup.practice.find(key);
  return found == setup.practice.end() ? PracticeRecord() : PracticeRecord::from_text(found->second);
}

void MusicRoom::keep_score(const std::string& key, const std::string& label, double error, Session& session) {
  PracticeRecord record = record_of(key);
  record.add(error);
  setup.practice[key] = record.text();
  session.emit(action::Save{std::string(practice_records), key, record.text()});
  result = tr("{}: error {:.1f}%, best {:.1f}%", label, record.recent.back() / 10.0, record.best / 10.0);
}

void SoundingPanel::enter(std::string_view argument, Session& session) {
  session.emit(action::Music{action::Music::Ready{true}});
  open(argument, session);
}

void SoundingPanel::leave(Session& session) {
  close(session);
  session.emit(action::Music{action::Music::Ready{false}});
}

void BeatPanel::begin_waiting(Time now) {
  stirred_ = now;
  moved_ = held_ = false;
}

void BeatPanel::note_motion(const MotionEvent& event) {
  const bool begins = event.kind == MotionEvent::Kind::decided;
  if (!begins && !(held_ && event.kind == MotionEvent::Kind::released)) return;
  stirred_ = event.time;
  moved_ = true;
  held_ = begins;
}

Time BeatPanel::still_at(Duration patience) const {
  return stirred_ + (held_ ? Performer::longest_hold : moved_ ? patience : 2 * patience);
}

Board BeatPanel::pictured_board(std::string title, std::string hint) {
  Board board = BoardBuilder(std::move(title), std::move(hint)).displayed();
  board.pictured = true;
  return board;
}

Board choice_board(std::string title, std::string hint, const std::vector<Cell>& choices, int width,
                   std::string_view back, Cell more) {
  BoardBuilder builder(std::move(title), std::move(hint));
  for (auto row = choices.begin(); row != choices.end();) {
    const auto end = std::ranges::next(row, width, choices.end());
    if (std::ssize(choices) <= width) {
      builder.singles({row, end});
    } else {
      builder.group({row, end});
    }
    row = end;
  }
  std::vector ways{make_cell(tr("Go back"), back, "back"), main_panel_cell(), call_cell()};
  if (!more.command.verb.empty()) ways.insert(ways.begin(), std::move(more));
  return builder.group(std::move(ways)).scanned();
}

void emit_midi(Session& session, const MidiMessage& message) { session.emit(action::Music{message}); }

Panels music_panels(MusicSetup setup) {
  const auto room = std::make_shared<MusicRoom>(MusicRoom{.setup = std::move(setup)});
  const Tunes tunes = room->setup.tunes();
  const auto last = room->setup.music.find("tune");
  for (const Tune& tune : *tunes) {
    const bool was_last = last != room->setup.music.end() && last->second == tune.id;
    if (tune.score && (!room->tune.score || was_last)) room->choose(tune);
  }
  Panels panels;
  for (const auto make : {make_music_menu_panel, make_play_panel, make_playback_panel, make_practice_panel,
                          make_exercise_panel, make_feedback_panel, make_listening_panel}) {
    panels.push_back(make(room));
  }
  return panels;
}

}  // namespace hohoemi
