#pragma once

#include <functional>

#include "core/recognition/model_data.h"
#include "core/recognition/taught_frames.h"
#include "core/recognition/training.h"

namespace hohoemi {

/// Gives the model that the frames marked true would have taught.
using Refit = std::function<ModelData(const std::vector<bool>& used)>;

/// Cross-validates: each trial is judged by a model that never saw it. A motion with one trial is cut into parts.
TrainingReport held_out_report(const ModelData& model, const TaughtFrames& taught, const Refit& refit);

/// Translated sentences on channels that are dead or clipped.
std::vector<std::string> channel_notes(const Recording& recording);

}  // namespace hohoemi
