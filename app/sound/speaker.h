#pragma once

#include <memory>
#include <optional>
#include <string>

#include "app/sound/worker.h"
#include "core/control/action.h"

namespace hohoemi {

/// Speech through speech-dispatcher, which is started at the first word and found again if it restarts.
/// No call blocks or throws, even if the service hangs or is absent. Safe from any thread.
class Speaker {
 public:
  Speaker();

  /// Spoken in full, after earlier sentences. Voices that cannot read kanji are given the reading.
  void say(const action::Speak& speech);

  /// A scan cue. It cuts off older cues, and never a sentence.
  void cue(const std::string& text);

  /// Why speech failed, translated, once.
  std::optional<std::string> take_problem() { return worker_.take_problem(); }

 private:
  class Connection;

  std::shared_ptr<Connection> connection_;
  SoundWorker worker_;
};

}  // namespace hohoemi
