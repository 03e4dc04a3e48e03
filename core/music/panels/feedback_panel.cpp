// Free practice: the hand follows the recognised motion, or the muscles are heard. It ends when the user keeps still,
// and after two minutes in any case, since spasms could keep it open.
#include <algorithm>

#include "core/music/hand.h"
#include "core/music/music_settings.h"
#include "core/music/panels/music_room.h"
#include "core/music/pictures.h"

namespace hohoemi {
namespace {

class FeedbackPanel : public BeatPanel {
 public:
  using BeatPanel::BeatPanel;

  std::string_view name() const override { return "feedback"; }

  /// The hand is there to show what the recognizer makes of a motion.
  bool takes_beats() const override { return audible_; }

  Board board(const Session& /*session*/) const override {
    return pictured_board(audible_ ? tr("Hear muscles") : tr("Move the hand"), tr("Move freely. Keep still to stop."));
  }

  Picture picture(const Session& session) const override {
    return audible_ ? muscles_picture(muscles(session)) : hand_picture(pose_);
  }

  bool feel(const MotionEvent& event, Session& session) override { return !audible_ && hear(event, session); }

  bool hear(const MotionEvent& event, Session& /*session*/) override {
    note_motion(event);
    held_ = event.kind == MotionEvent::Kind::decided ? std::optional(event) : std::nullopt;
    return false;
  }

  std::optional<Time> deadline(const Session& /*session*/) const override { return next_frame_; }

  bool advance(Session& session) override {
    if (session.now() < next_frame_) return false;
    next_frame_ += 20ms;
    if (audible_) {
      const Sonification method = sonification_named(session.settings().text(music_sonification));
      session.emit(action::Music{action::Music::Sonify{method, muscles(session)}});
    } else {
      move_hand(session);
    }
    const Time ends = std::min<Time>(still_at(session.settings().duration(music_pause) + 2s), opened_ + 2min);
    return session.now() >= ends && session.run({"open", "practice"});
  }

 private:
  void open(std::string_view argument, Session& session) override {
    audible_ = argument == "sound";
    next_frame_ = opened_ = session.now();
    next_frame_ += 20ms;
    pose_ = {};
    held_.reset();
    begin_waiting(opened_);
  }

  void close(Session& session) override {
    if (audible_) session.emit(action::Music{action::Music::Sonify{Sonification::none}});
  }

  /// A switch has no muscles to show, so its motions stand in for them.
  Muscles muscles(const Session& session) const {
    Muscles levels = session.muscles();
    if (held_ && !held_->beat) levels.at(held_->motion % levels.size()) = held_->strength;
    return levels;
  }

  void move_hand(const Session& session) {
    const std::vector<std::string>& names = room().setup.motions;
    HandPose goal;
    if (held_) {
      const int role = held_->motion;
      goal = hand_pose(role < std::ssize(names) ? names[role] : "", role, session.strength());
    }
    for (const auto joint : {&HandPose::wrist, &HandPose::fingers, &HandPose::forearm}) {
      pose_.*joint += 0.3 * (goal.*joint - pose_.*joint);
    }
  }

  bool audible_ = false;
  Time opened_{};
  Time next_frame_{};
  std::optional<MotionEvent> held_;
  HandPose pose_;
};

}  // namespace

std::unique_ptr<Panel> make_feedback_panel(SharedRoom room) { return std::make_unique<FeedbackPanel>(std::move(room)); }

}  // namespace hohoemi
