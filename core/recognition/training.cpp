#include "core/recognition/training.h"

#include <algorithm>
#include <cmath>

#include "core/error.h"
#include "core/recognition/frame_judge.h"
#include "core/recognition/recording_checks.h"
#include "core/recognition/training_report.h"
#include "core/signal/noise.h"
#include "core/signal/statistics.h"
#include "core/translate.h"

namespace hohoemi {
namespace {

Calibration calibration_of(const Recording& recording, Sensor sensor, Method method) {
  if (sensor == Sensor::emg) return TakedaFeatures::calibrate(recording);
  if (method == Method::llgmn) return ShimaFeatures::calibrate(recording);
  return BendTracker::calibrate(recording);
}

std::vector<double> forces_of(const TaughtFrames& taught) {
  std::vector<double> forces(taught.frames.size());
  std::ranges::transform(taught.frames, forces.begin(), &FeatureFrame::force);
  return forces;
}

/// The typical greatest force in a trial of each motion.
std::vector<ForceRange> force_ranges(const TaughtFrames& taught, int motions) {
  const std::vector<double> forces = forces_of(taught);
  std::vector<ForceRange> ranges;
  for (int motion = 0; motion < motions; ++motion) {
    std::vector<double> least;
    std::vector<double> most;
    for (const LabelRun& run : label_runs(taught.labels)) {
      if (run.label != motion) continue;
      const auto [low, high] = std::ranges::minmax(std::span(forces).subspan(run.start, run.length()));
      least.push_back(low);
      most.push_back(high);
    }
    ranges.push_back({mean(least), std::max(mean(most), mean(least) + 1e-6)});
  }
  return ranges;
}

/// Shima's 0.25, unless the weakest motion needs less.
double force_threshold_of(const TaughtFrames& taught, const std::vector<ForceRange>& ranges) {
  const std::vector<double> resting = settled_values(forces_of(taught), taught.labels, Recording::rest);
  const double rest = median(resting);
  const double weakest = std::ranges::min(ranges, {}, &ForceRange::most).most;
  return std::max({std::min(0.25, rest + 0.35 * (weakest - rest)), quantile(resting, 0.95), 1e-6});
}

void set_thresholds(ModelData& model, const TaughtFrames& taught) {
  if (model.method == Method::llgmn || model.sensor == Sensor::emg) {
    model.force_threshold = force_threshold_of(taught, model.forces);
    model.thresholds = {.entropy = 1, .agreement = 100ms, .release_level = 0.8, .foot_level = 0.3};
    if (model.sensor == Sensor::emg) model.thresholds.release = model.thresholds.rearm = 100ms;
    return;
  }
  model.force_threshold = 0.33;
  model.distance_limit = 3;
  model.thresholds = {.entropy = 0.55, .agreement = 50ms, .release_level = 0.5, .foot_level = 0.15, .lag = 10ms};
}

/// The frames above the force threshold, every motion weighing the same.
Examples patterns_of(const ModelData& model, const TaughtFrames& taught, const std::vector<bool>& used) {
  constexpr int most_examples = 400;
  Noise noise(1);
  Examples examples;
  for (int motion = 0; motion < model.motion_count(); ++motion) {
    std::vector<int> own;
    for (int n = 0; n < std::ssize(taught.frames); ++n) {
      if (used[n] && taught.labels[n] == motion && taught.frames[n].force >= model.force_threshold) own.push_back(n);
    }
    for (int i = 0; i < most_examples && !own.empty(); ++i) {
      std::vector<double> pattern = taught.frames[own[i * own.size() / most_examples]].features;
      // One held trial is a single point; the next will lie somewhere near it.
      if (model.sensor == Sensor::piezo && model.method != Method::llgmn) {
        for (double& value : pattern) value += 0.07 * noise.normal();
      }
      examples.add(pattern, motion);
    }
  }
  return examples;
}

[[noreturn]] void refuse_faint_motion(const std::string& name) {
  throw Error(
      tr("The motion \"{}\" cannot be told from rest. Check that the sensor lies on the muscle and that "
         "--sensor names its kind, then record again.",
         name));
}

void fit_classifier(ModelData& model, const TaughtFrames& taught, const std::vector<bool>& used) {
  const Examples examples = patterns_of(model, taught, used);
  if (examples.size() > 0) model.classifier = PatternClassifier::fit(examples, model.classes());
}

/// Plays the frames through the decider, to see how quickly this person's motions begin.
SpeedScale speed_scale_of(const ModelData& model, const TaughtFrames& taught) {
  FrameJudge judge(model, taught.period);
  MotionDecider decider(model.thresholds, taught.period, {});
  std::vector<double> speeds;
  Time time{};
  for (const FeatureFrame& frame : taught.frames) {
    const auto event = decider.advance(judge.judge(frame, time += taught.period));
    if (!event || event->kind != MotionEvent::Kind::decided || event->speed <= 0) continue;
    speeds.push_back(std::log(event->speed / model.forces[event->motion].most));
  }
  // Someone who was taught at one speed must not have their ordinary scatter spread over all three levels.
  constexpr double least_spread = 0.4;
  return {median(speeds), std::max(least_spread, robust_deviation(speeds))};
}

}  // namespace

Training train(const Recording& recording, Sensor sensor, Method method) {
  check_trainable(recording);
  ModelData model{sensor, method, recording.format(), recording.motions, calibration_of(recording, sensor, method)};
  TaughtFrames taught = taught_frames_of(recording, *make_front_end(model.calibration, recording.rate));
  move_labels_to_onsets(taught);
  model.forces = force_ranges(taught, model.motion_count());
  set_thresholds(model, taught);
  for (int motion = 0; motion < model.motion_count(); ++motion) {
    if (model.forces[motion].most < model.force_threshold) refuse_faint_motion(model.motions[motion]);
  }
  fit_classifier(model, taught, std::vector<bool>(taught.frames.size(), true));
  model.speeds = speed_scale_of(model, taught);
  TrainingReport report = held_out_report(model, taught, [&](const std::vector<bool>& used) {
    ModelData partial = model;
    fit_classifier(partial, taught, used);
    return partial;
  });
  model.beats = calibrate_beats(recording, sensor);
  std::ranges::move(channel_notes(recording), std::back_inserter(report.notes));
  return {Model(std::make_shared<ModelData>(std::move(model))), std::move(report)};
}

Training top_up(const Model& model, const Recording& recording) {
  check_same_sensor(model, recording.format());
  return train(recording, model.sensor(), model.method());
}

}  // namespace hohoemi
