#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "core/motion.h"
#include "core/music/casting.h"

namespace hohoemi {

/// The instrument of Takeda 2009: each play motion performs the next step of a score.
///
///   motion   _/‾‾\______/‾‾‾‾‾‾\__/‾‾\________________
///   player    ██   ██   ████████ ▌███                     the hold shapes the notes; an early beat hurries
///   others    █████████ █████████ ██████████              what is left, and drops nothing
///             |← tempo →|                   ^ nobody plays on, so all ends
///
/// Every note of a step that was begun sounds once, and every note ends by itself. It reads no clock, and how often it
/// is advanced changes nothing.
class Performer {
 public:
  /// A note that the player holds ends after this.
  static constexpr Duration longest_hold = 8s;

  Performer(std::shared_ptr<const Score> score, Casting casting);

  /// A step begins at `decided`, as loud as the motion's `speed`. Motions with no part play nothing.
  void feel(const MotionEvent& event);

  void advance(Time to);

  /// When the next message is due; none while all is silent and waits for the player.
  std::optional<Time> deadline() const;

  /// Ends all notes now, and forgets those that have not begun. The next motion goes on with the next step.
  void silence(Time now);

  /// The messages since the last call.
  Performance take_messages() { return std::exchange(messages_, {}); }

  const Score& score() const { return *score_; }
  const Casting& casting() const { return casting_; }
  const std::vector<Step>& steps() const { return steps_; }
  std::size_t steps_played() const { return played_; }
  bool finished() const { return played_ == steps_.size() && !deadline(); }

  /// The place in the score that sounds at `now`.
  Ticks position(Time now) const;

  /// When the present step should end at the player's tempo.
  Time step_end() const { return time_of(step().end); }

  double tempo() const { return 60 / (pace_ * static_cast<double>(step().beat)); }  ///< Beats a minute.
  double volume() const { return volume_; }                                         ///< 0 to 1.

 private:
  /// A note or, with none, a change that waits for its time.
  struct Due {
    Time time{};
    MidiMessage message;
    const Note* note = nullptr;
    bool own = false;  ///< Of the player's part.
  };

  const Step& step() const { return steps_[played_ > 0 ? played_ - 1 : 0]; }
  Time time_of(Ticks place) const;
  Time ending(const Due& sounding) const;
  bool joins_in(const MotionEvent& event) const;
  void begin_step(const MotionEvent& event);
  void follow_tempo(Time onset);
  void set_up_channels();
  void queue_changes();
  void queue_notes(PartSet own, PartSet others);
  void catch_up();
  void start(Due due);
  void stop(std::size_t sounding);

  std::shared_ptr<const Score> score_;
  Casting casting_;
  std::vector<Step> steps_;
  std::vector<int> channels_;  ///< By voice.
  PartSet accompaniment_;
  double usual_velocity_ = 1;  ///< Of the melody, as written.

  std::size_t played_ = 0;
  std::size_t next_change_ = 0;
  PartSet entered_;  ///< The players' parts that have sounded in this step.
  double pace_;      ///< Seconds a tick.
  double volume_ = 0.5;
  double settled_volume_ = 0.5;  ///< The accompaniment's, which follows the player's without its jumps.
  bool paused_before_ = false;
  bool channels_ready_ = false;
  Time now_{};
  Time onset_{};
  Time began_{};
  std::optional<Time> released_ = Time{};
  std::deque<Due> waiting_;
  std::vector<Due> sounding_;
  Performance messages_;
};

}  // namespace hohoemi
