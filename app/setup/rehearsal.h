#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/recognition/model.h"

namespace hohoemi::setup {

/// What the live recognizer would have made of a cued recording.
struct Rehearsal {
  struct Score {
    int cues = 0;
    int right = 0;
    int mistaken = 0;  ///< Taken for another motion. The others were missed.
  };

  std::vector<Score> motions;
  int strays = 0;  ///< Commands that no cue asked for.

  bool flawless() const;
};

/// The recording's motions must be the model's, in its order. Throws as Recognizer does.
Rehearsal rehearse(const Model& model, const Recording& recording);

struct MorningVerdict {
  bool ready = false;
  std::optional<Model> topped_up;  ///< To be saved.
  std::string advice;              ///< Translated.
};

/// Checks the model on one trial of each motion, and tops it up. Nobody may be watching, so a new model is offered
/// only if it gets every trial right, and never if the user seems to have mixed the motions up.
MorningVerdict morning_check(const Model& model, const Recording& recording);

}  // namespace hohoemi::setup
