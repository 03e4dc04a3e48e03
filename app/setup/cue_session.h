#pragma once

#include "app/setup/cue_recorder.h"
#include "app/setup/workbench.h"

namespace hohoemi::setup {

/// Shows and sounds cues, and records the sensor meanwhile. It begins once there is a signal.
class CueSession {
 public:
  enum class State { waiting, recording, done, lost };

  CueSession(Workbench& bench, std::string source, std::vector<Cue> cues)
      : bench_(bench), source_(std::move(source)), cues_(std::move(cues)) {}

  State tick();
  void describe(Form& form) const;

  /// Once it is done.
  const std::vector<Take>& takes() const { return recorder_->takes(); }
  SignalFormat format() const { return format_; }

 private:
  Workbench& bench_;
  std::string source_;
  std::vector<Cue> cues_;
  std::unique_ptr<CueRecorder> recorder_;
  SignalFormat format_;
  int connection_ = 0;
  std::optional<std::size_t> sounded_;
};

}  // namespace hohoemi::setup
