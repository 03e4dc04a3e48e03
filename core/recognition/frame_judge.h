#pragma once

#include <vector>

#include "core/recognition/model_data.h"

namespace hohoemi {

/// Runs a model's classifier over consecutive frames. Allocates nothing once it is made.
class FrameJudge {
 public:
  /// `model` must outlive it. `caution` is 1 by default; more asks for a stronger and more typical contraction.
  FrameJudge(const ModelData& model, Duration period, double caution = 1);

  Frame judge(const FeatureFrame& features, Time time);

  /// The best guess at the last frame, before any rejection: a motion, or Recording::rest.
  int guess() const { return guess_; }

 private:
  const ModelData* model_;
  Duration period_;
  double caution_;
  std::vector<double> scratch_;
  std::vector<double> posterior_;
  int guess_ = Recording::rest;
};

}  // namespace hohoemi
