#pragma once

#include <vector>

#include "core/recognition/model_data.h"
#include "core/recognition/taught_frames.h"

namespace hohoemi {

/// What the model's classifier learns from, out of the frames marked in `used`. Their number is bounded, so that a
/// long recording takes no longer to fit.
Examples choose_examples(const ModelData& model, const TaughtFrames& taught, const std::vector<bool>& used);

/// A few examples of each class, evenly spread and together as heavy as all were.
Examples remembered(const Examples& examples);

/// Adds the examples of an earlier sitting to those of a new one, each motion moved to where it lies now. They no
/// longer say where a motion is, but still how it varies from trial to trial.
void add_moved_memory(Examples& fresh, const Examples& memory, int motions);

}  // namespace hohoemi
