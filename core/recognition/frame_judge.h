#pragma once

#include <array>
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

  /// That of a motion, or of Recording::rest, at the last frame. For an SVM, its share of the vote.
  double posterior(int label) const { return posterior_[label == Recording::rest ? motions_ : label]; }

 private:
  void vote(const SvmClassifier& classifier, const FeatureFrame& features, Frame& frame);
  void judge_pattern(const PatternClassifier& classifier, const FeatureFrame& features, Frame& frame);
  void judge_onsets(const PatternClassifier& classifier, const FeatureFrame& features, Frame& frame);

  const ModelData* model_;
  int motions_;
  double smoothing_;
  double caution_;
  std::vector<double> scratch_;
  std::vector<double> outputs_;
  std::vector<double> posterior_;  ///< The motions, then rest, as is the next.
  std::vector<double> smoothed_;
  std::array<int, 6> votes_{};  ///< The newest first.
  int guess_ = Recording::rest;
};

}  // namespace hohoemi
