// Performs the chosen tune. Every motion belongs to the music, so the way out is to keep still.
#include <algorithm>

#include "core/music/music_settings.h"
#include "core/music/panels/music_room.h"
#include "core/music/pictures.h"

namespace hohoemi {
namespace {

class PlayPanel : public BeatPanel {
 public:
  using BeatPanel::BeatPanel;

  std::string_view name() const override { return "play"; }

  Board board(const Session& session) const override {
    const int motion = play_motion(session.settings(), session.motions());
    const bool one_of_many =
        session.motions() > 1 && !session.settings().flag(music_ensemble) && motion < std::ssize(room().setup.motions);
    return pictured_board(room().tune.title,
                          one_of_many ? tr("Play with “{}”. Keep still for the menu.", room().setup.motions[motion])
                                      : tr("Each motion plays on. Keep still for the menu."));
  }

  Picture picture(const Session& session) const override {
    return performer() != nullptr ? score_picture(*performer(), session.now()) : Picture();
  }

  bool hear(const MotionEvent& event, Session& session) override {
    if (performer() == nullptr) return false;
    // Once the tune is over, further motions only put off the menu a little, so that they choose nothing on it.
    const bool long_over = is_over() && event.time > performer()->step_end() + 3s;
    const bool plays = performer()->casting().parts_of(event.motion).any() && !long_over;
    if (plays || event.kind == MotionEvent::Kind::released) note_motion(event);
    performer()->feel(event);
    pass_on_messages(session);
    return false;
  }

  std::optional<Time> deadline(const Session& session) const override {
    if (performer() == nullptr) return std::nullopt;
    return std::min(performer()->deadline().value_or(Time::max()), menu_due(session));
  }

  bool advance(Session& session) override {
    if (performer() == nullptr) return session.run({"open", "music"});
    performer()->advance(session.now());
    pass_on_messages(session);
    return session.now() >= menu_due(session) && session.run({"open", "music"});
  }

 private:
  void open(std::string_view /*argument*/, Session& session) override {
    begin_waiting(session.now());
    origin_.reset();
    if (performer() != nullptr || !room().tune.score) return;
    room().performer.emplace(room().tune.score, casting_for(*room().tune.score, session.settings(), session.motions()));
    fresh_ = true;
  }

  void close(Session& session) override {
    if (performer() == nullptr) return;
    performer()->silence(session.now());
    pass_on_messages(session);
    if (is_over() || performer()->steps_played() == 0) room().performer.reset();
  }

  Performer* performer() const {
    std::optional<Performer>& performer = room().performer;
    return performer ? &*performer : nullptr;
  }

  bool is_over() const { return performer()->steps_played() == performer()->steps().size(); }

  Time menu_due(const Session& session) const {
    const Duration patience = session.settings().duration(music_pause);
    if (performer()->steps_played() == 0) return still_at(patience);
    if (is_over()) return performer()->finished() ? still_at(1500ms) : Time::max();
    // A slow bar may outlast the patience by itself.
    return std::max(still_at(patience), performer()->step_end() + patience / 2);
  }

  void pass_on_messages(Session& session) {
    Performance& performance = room().performance;
    for (const auto& [time, message] : performer()->take_messages()) {
      if (std::exchange(fresh_, false)) {
        performance.clear();
        room().performance_title = room().tune.title;
      }
      // The time spent in the menu is recorded as a breath.
      if (!origin_) origin_ = time - (performance.empty() ? 0s : performance.back().time + 500ms);
      performance.push_back({time - *origin_, message});
      emit_midi(session, message);
    }
  }

  bool fresh_ = false;  ///< The last performance is kept until the new one has a note.
  std::optional<Time> origin_;
};

}  // namespace

std::unique_ptr<Panel> make_play_panel(SharedRoom room) { return std::make_unique<PlayPanel>(std::move(room)); }

}  // namespace hohoemi
