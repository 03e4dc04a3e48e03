#pragma once

#include <optional>
#include <vector>

#include "app/setup/sensor_feed.h"
#include "core/recognition/recognizer.h"

namespace hohoemi::setup {

/// Recognises the motions in a sensor's news, in a time that runs on across reconnections.
class MotionWatch {
 public:
  /// There is no model for a switch.
  MotionWatch(std::optional<Model> model, Settings settings)
      : model_(std::move(model)), settings_(std::move(settings)) {}

  /// Throws Error if the sensor does not fit the model.
  std::vector<MotionEvent> feed(const SensorNews& news);

  Time now() const { return now_; }

  /// The role of the motion that is held or has just ended, or -1.
  int lit() const { return held_ || now_ < lit_until_ ? motion_ : -1; }

 private:
  std::optional<Model> model_;
  Settings settings_;
  std::optional<Recognizer> recognizer_;
  std::optional<int> connection_;
  Duration switch_offset_{};
  Time now_{};
  Time lit_until_{};
  int motion_ = -1;
  bool held_ = false;
};

}  // namespace hohoemi::setup
