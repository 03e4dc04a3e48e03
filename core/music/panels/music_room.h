#pragma once

#include <memory>
#include <optional>

#include "core/control/board_builder.h"
#include "core/music/music_panels.h"
#include "core/music/performer.h"
#include "core/music/practice.h"

namespace hohoemi {

/// What the music and practice panels share.
struct MusicRoom {
  MusicSetup setup;
  Tune tune;                           ///< With the user's corrections to its parts; no score if there are no tunes.
  std::optional<Performer> performer;  ///< While a performance can go on.
  Performance performance;             ///< The latest, from its first note on.
  std::string performance_title;
  std::string result;  ///< Of the latest practice, translated.

  /// Makes `chosen` the tune, from its start.
  void choose(const Tune& chosen);

  /// Adds an error to the record under `key`, saves that, and sets `result`.
  void keep_score(const std::string& key, const std::string& label, double error, Session& session);
  PracticeRecord record_of(const std::string& key) const;
};

using SharedRoom = std::shared_ptr<MusicRoom>;

/// A panel that may sound, so the sound device is kept ready while it is open.
class SoundingPanel : public Panel {
 public:
  explicit SoundingPanel(SharedRoom shared) : room_(std::move(shared)) {}

  void enter(std::string_view argument, Session& session) final;
  void leave(Session& session) final;

 protected:
  virtual void open(std::string_view argument, Session& session) = 0;

  /// Must end all sound.
  virtual void close(Session& /*session*/) {}

  MusicRoom& room() const { return *room_; }

 private:
  SharedRoom room_;
};

/// A panel that takes the beats, shows a picture, and is left by keeping still. So that nothing can trap the user in
/// it, a motion that is held for too long counts as keeping still.
class BeatPanel : public SoundingPanel {
 public:
  using SoundingPanel::SoundingPanel;

  bool takes_beats() const override { return true; }

 protected:
  /// Call these on opening, and with each event that should keep the panel open.
  void begin_waiting(Time now);
  void note_motion(const MotionEvent& event);

  /// When `patience` will have passed without a motion. Before the first motion it is twice as long.
  Time still_at(Duration patience) const;

  static Board pictured_board(std::string title, std::string hint);

 private:
  Time stirred_{};
  bool moved_ = false;
  bool held_ = false;
};

/// Choices in rows of `width`, above the way back, `more` if it has a verb, and the ways out.
Board choice_board(std::string title, std::string hint, const std::vector<Cell>& choices, int width,
                   std::string_view back, Cell more = {});

void emit_midi(Session& session, const MidiMessage& message);

std::unique_ptr<Panel> make_music_menu_panel(SharedRoom room);  ///< `music [PAGE]`
std::unique_ptr<Panel> make_play_panel(SharedRoom room);        ///< `play`
std::unique_ptr<Panel> make_playback_panel(SharedRoom room);    ///< `playback`
std::unique_ptr<Panel> make_practice_panel(SharedRoom room);    ///< `practice [TASK|sound]`
std::unique_ptr<Panel> make_exercise_panel(SharedRoom room);    ///< `exercise TASK TARGET`
std::unique_ptr<Panel> make_feedback_panel(SharedRoom room);    ///< `feedback hand|sound`
std::unique_ptr<Panel> make_listening_panel(SharedRoom room);   ///< `listening`

}  // namespace hohoemi
