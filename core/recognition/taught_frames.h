#pragma once

#include <vector>

#include "core/signal/cues.h"
#include "core/signal/front_end.h"

namespace hohoemi {

/// A training recording, as frames.
struct TaughtFrames {
  Duration period{};
  std::vector<FeatureFrame> frames;
  std::vector<int> labels;  ///< Of each frame, as in Recording.

  /// How many frames last this long.
  int count(Duration duration) const { return static_cast<int>((duration + period / 2) / period); }
};

/// Labelled with the recording's cues.
TaughtFrames taught_frames_of(const Recording& recording, FrontEnd& front_end);

/// Moves each change of label from the cue to where the signal really changed, up to half a second earlier or two
/// seconds later. Every run keeps some of its frames. If `watched` lists features, only those and the force count.
void move_labels_to_onsets(TaughtFrames& taught, std::vector<std::size_t> watched = {});

/// Yoshikawa's labelling: a motion lasts while `crossings`, one for each frame, stay above a threshold R. Trials whose
/// crossings do not stand out from those of rest keep their labels.
void trim_labels_to_crossings(TaughtFrames& taught, std::span<const double> crossings);

}  // namespace hohoemi
