#pragma once

#include <string>
#include <vector>

#include "core/signal/samples.h"
#include "core/signal_time.h"

namespace hohoemi::setup {

/// One thing that the user is asked to do.
struct Cue {
  enum class Kind {
    still,
    ready,
    hold,
    relax,
    everyday,  ///< Talking and moving, which must be ignored.
  };

  Kind kind = Kind::still;
  Duration length{};
  std::string motion;  ///< The motion whose trial this is part of; empty outside trials.
};

/// Three trials of each motion in turn and, if asked for, a stretch of everyday movement.
std::vector<Cue> teaching_cues(const std::vector<std::string>& motions, bool with_everyday);

/// One trial of each motion.
std::vector<Cue> checking_cues(const std::vector<std::string>& motions);

Duration length_of(const std::vector<Cue>& cues);

/// The signal during one cue.
struct Take {
  Cue cue;
  std::vector<double> values;
};

/// Goes through the cues by the count of samples, so that labels stay true however the signal is delayed.
class CueRecorder {
 public:
  CueRecorder(std::vector<Cue> cues, SignalFormat format);

  void feed(const SampleBlock& block);

  bool done() const { return place_ == takes_.size(); }
  std::size_t place() const { return place_; }

  /// The present cue; the last once it is done.
  const Cue& cue() const { return present().cue; }

  /// How much of the present cue has passed, and of all of them: 0 to 1.
  double cue_share() const;
  double share() const;
  Duration left() const { return from_seconds((1 - share()) * to_seconds(length_)); }

  const std::vector<Take>& takes() const { return takes_; }

 private:
  const Take& present() const { return takes_[done() ? place_ - 1 : place_]; }
  std::size_t values_in(Duration length) const;

  SignalFormat format_;
  Duration length_;
  std::vector<Take> takes_;
  std::size_t place_ = 0;
  std::size_t taken_ = 0;
};

/// The takes of these motions and those outside trials, end to end, labelled by their cues.
Recording joined(const std::vector<Take>& takes, const std::vector<std::string>& motions, SignalFormat format);

}  // namespace hohoemi::setup
