#include "core/recognition/frame_judge.h"

#include <cmath>

#include "core/signal/statistics.h"

namespace hohoemi {

FrameJudge::FrameJudge(const ModelData& model, Duration period, double caution)
    : model_(&model),
      period_(period),
      caution_(caution),
      scratch_(model.classifier.projection.rows()),
      posterior_(model.classes()) {}

Frame FrameJudge::judge(const FeatureFrame& features, Time time) {
  Frame frame{.time = time, .faulty = features.faulty, .force = features.force, .quickness = features.quickness};
  frame.level = features.force / (model_->force_threshold * std::pow(caution_, 0.4));
  guess_ = Recording::rest;
  if (frame.level < 1) return frame;
  model_->classifier.posterior(features.features, scratch_, posterior_);
  guess_ = frame.motion = index_of_max(posterior_);
  frame.entropy = entropy(posterior_);
  frame.unknown = model_->distance_limit > 0 &&
                  model_->classifier.distance(features.features, frame.motion) > model_->distance_limit;
  return frame;
}

}  // namespace hohoemi
