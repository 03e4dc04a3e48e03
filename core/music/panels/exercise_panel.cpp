// One set of a practice task. Each motion sounds a note; it ends after five trials, or when the user keeps still.
#include <algorithm>

#include "core/music/music_settings.h"
#include "core/music/panels/music_room.h"
#include "core/music/pictures.h"

namespace hohoemi {
namespace {

class ExercisePanel : public BeatPanel {
 public:
  using BeatPanel::BeatPanel;

  std::string_view name() const override { return "exercise"; }

  /// The three speeds are those that drive the pointer, so they come from the recognizer.
  bool takes_beats() const override { return task() != Task::speed; }

  Board board(const Session& /*session*/) const override {
    constexpr std::array hints{
        N_("Move with each click. Keep still to stop."), N_("Hold until the mark. Keep still to stop."),
        N_("A sharper start is louder. Keep still to stop."), N_("Begin at this speed. Keep still to stop.")};
    return pictured_board(task_label(task()), tr(hints.at(static_cast<std::size_t>(task()))));
  }

  Picture picture(const Session& session) const override {
    return practice_picture(set_, session.now(), session.now() - opened_);
  }

  bool feel(const MotionEvent& event, Session& session) override { return !takes_beats() && hear(event, session); }

  bool hear(const MotionEvent& event, Session& session) override {
    const bool ends_note = event.kind == MotionEvent::Kind::released;
    if (ends_note) end_note(session);
    if (set_.complete() || (!ends_note && event.motion != play_motion(session.settings(), session.motions())))
      return false;
    note_motion(event);
    if (event.kind == MotionEvent::Kind::decided) {
      end_note(session);
      emit_midi(session, {MidiMessage::Kind::note_on, channel, key, 36 + static_cast<int>(88 * event.speed)});
      sounding_ = true;
    }
    if (set_.feel(event) && set_.complete()) {
      completed_ = session.now();
      room().keep_score(set_.exercise().key(), set_.exercise().label(), set_.error(), session);
    }
    return false;
  }

  std::optional<Time> deadline(const Session& session) const override { return std::min(next_click(), ends(session)); }

  bool advance(Session& session) override {
    constexpr int woodblock = 76;
    for (; next_click() <= session.now(); ++clicks_) {
      emit_midi(session, {MidiMessage::Kind::note_on, drum_channel, woodblock, 100});
      emit_midi(session, {MidiMessage::Kind::note_off, drum_channel, woodblock});
    }
    return session.now() >= ends(session) && session.run({"open", fmt::format("practice {}", task_key(task()))});
  }

 private:
  static constexpr int channel = 15;
  static constexpr int key = 72;

  void open(std::string_view argument, Session& session) override {
    constexpr int clarinet = 71;  // It sounds for as long as it is held.
    set_ = PracticeSet(exercise_named(argument).value_or(Exercise{Task::tempo, 80}));
    opened_ = session.now();
    clicks_ = 0;
    begin_waiting(opened_);
    room().performer.reset();  // Its instruments are about to be changed.
    emit_midi(session, {MidiMessage::Kind::program, channel, clarinet});
    for (const int on : {channel, drum_channel}) {
      emit_midi(session, {MidiMessage::Kind::control, on, midi_control::volume, 110});
      emit_midi(session, {MidiMessage::Kind::control, on, midi_control::expression, 127});
    }
  }

  void close(Session& session) override { end_note(session); }

  void end_note(Session& session) {
    if (std::exchange(sounding_, false)) emit_midi(session, {MidiMessage::Kind::note_off, channel, key});
  }

  Task task() const { return set_.exercise().task; }

  Time next_click() const {
    if (task() != Task::tempo || set_.complete()) return Time::max();
    return opened_ + from_seconds(60.0 * (clicks_ + 1) / set_.exercise().target);
  }

  Time ends(const Session& session) const {
    return set_.complete() ? completed_ + 2s : still_at(session.settings().duration(music_pause) + 2s);
  }

  PracticeSet set_{{}};
  Time opened_{};
  Time completed_{};
  int clicks_ = 0;
  bool sounding_ = false;
};

}  // namespace

std::unique_ptr<Panel> make_exercise_panel(SharedRoom room) { return std::make_unique<ExercisePanel>(std::move(room)); }

}  // namespace hohoemi
