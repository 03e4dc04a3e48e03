#pragma once

#include <functional>

#include "core/recognition/model_data.h"
#include "core/recognition/taught_frames.h"
#include "core/recognition/training.h"

namespace hohoemi {

/// Gives the model that the frames marked true would have taught.
using Refit = std::function<ModelData(const std::vector<bool>& used)>;

struct HeldOut {
  Matrix confusion;        ///< Shares: a row for each label and a column for each guess, with rest first.
  double doubt = 0;        ///< The mean posterior of the wrong classes.
  double strangeness = 0;  ///< The median of the motions' frames, each from its own region.
};

/// Cross-validates: each trial is judged by a model that never saw it. A motion with one trial is cut into parts.
HeldOut cross_validate(int motions, const TaughtFrames& taught, const Refit& refit);

TrainingReport report_on(const ModelData& model, const TaughtFrames& taught, const Matrix& confusion);

/// Translated sentences on channels that are dead or clipped.
std::vector<std::string> channel_notes(const Recording& recording);

}  // namespace hohoemi
