#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/recognition/model.h"
#include "core/signal/samples.h"

namespace hohoemi {

/// How well one motion is told from the others and from rest, on parts of the recording that were held out.
struct MotionReport {
  enum class Verdict {
    good,
    redo,  ///< Too weak or too uneven: record it again.
    drop,  ///< Too like `confused_with`: keep only one of the two.
  };

  std::string name;
  int trials = 0;
  double accuracy = 0;        ///< The share of its held-out frames that were right, 0 to 1.
  std::string confused_with;  ///< The motion that it was most often taken for; empty for rest, or for none.
  Verdict verdict = Verdict::good;
  std::string advice;  ///< All of this as a translated sentence.
};

struct TrainingReport {
  std::vector<MotionReport> motions;
  std::vector<std::string> notes;  ///< Translated sentences on dead channels and the like.

  /// For a caregiver: a line for each motion and each note.
  std::string text() const;
};

struct Training {
  Model model;
  TrainingReport report;
};

/// Learns the motions of a labelled recording, and every threshold. The labels may be cue times. The same recording
/// gives the same model. Throws an Error that names the cause if the recording cannot serve. It takes a second or so
/// (Method::svm longer), so keep it off the signal's and the window's threads.
Training train(const Recording& recording, Sensor sensor, Method method = Method::automatic);

/// Adapts `model` to a sensor that was put on again, from some rest and one repetition of each motion. Throws as
/// `train` does, and if the recording's motions or channels are not the model's.
Training top_up(const Model& model, const Recording& recording);

}  // namespace hohoemi
