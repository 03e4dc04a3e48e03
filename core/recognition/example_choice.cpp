#include "core/recognition/example_choice.h"

#include <algorithm>
#include <numeric>

#include "core/signal/noise.h"

namespace hohoemi {
namespace {

/// The class of each frame, or -1 if it teaches nothing.
std::vector<int> classes_of(const ModelData& model, const TaughtFrames& taught) {
  const int motions = model.motion_count();
  std::vector<int> classes(taught.labels.size());
  for (const LabelRun& run : label_runs(taught.labels)) {
    const bool resting = run.label == Recording::rest;
    const int onset_end = run.start + std::min(taught.count(400ms), run.length() / 2);
    for (int n = run.start; n < run.stop; ++n) {
      const FeatureFrame& frame = taught.frames[n];
      classes[n] = resting ? motions : run.label;
      if (!resting && model.has_onset_classes() && n < onset_end) classes[n] += motions + 1;
      if (model.force_threshold > 0 && (resting || frame.force < model.force_threshold)) classes[n] = -1;
      if (frame.faulty) classes[n] = -1;
    }
  }
  return classes;
}

struct Quota {
  std::size_t most = 0;
  double weight = 1;
};

Quota quota_of(const ModelData& model, int its_class) {
  const int motions = model.motion_count();
  if (model.method == Method::svm) return {static_cast<std::size_t>(std::min(400, 2100 / (motions + 1)))};
  if (!model.has_onset_classes()) return {400};
  // Most of a day is rest, and a command hangs on the few frames of an onset.
  if (its_class == motions) return {1000, 3};
  return its_class < motions ? Quota{150, 0.92} : Quota{100, 0.33};
}

std::vector<int> spread_evenly(const std::vector<int>& all, std::size_t count) {
  std::vector<int> chosen(all.empty() ? 0 : count);
  for (std::size_t i = 0; i < chosen.size(); ++i) chosen[i] = all[(2 * i + 1) * all.size() / (2 * count)];
  return chosen;
}

std::vector<int> rows_of(std::span<const int> classes, int its_class) {
  std::vector<int> rows;
  for (int n = 0; n < std::ssize(classes); ++n) {
    if (classes[n] == its_class) rows.push_back(n);
  }
  return rows;
}

std::vector<double> class_centre(const Examples& examples, int its_class) {
  const std::vector<int> rows = rows_of(examples.classes, its_class);
  std::vector<double> centre(examples.inputs.columns);
  for (const int row : rows) {
    for (std::size_t i = 0; i < centre.size(); ++i)
      centre[i] += examples.inputs[row][i] / static_cast<double>(rows.size());
  }
  return centre;
}

}  // namespace

Examples choose_examples(const ModelData& model, const TaughtFrames& taught, const std::vector<bool>& used) {
  std::vector<int> classes = classes_of(model, taught);
  for (std::size_t n = 0; n < classes.size(); ++n) classes[n] = used[n] ? classes[n] : -1;
  // A held bend is a single point, and the next trial's will lie somewhere near it.
  const bool scattered = std::holds_alternative<BendTracker::Calibration>(model.calibration);
  Noise noise(1);
  Examples examples;
  for (int k = 0; k <= 2 * model.motion_count(); ++k) {
    const Quota quota = quota_of(model, k);
    const std::vector<int> own = rows_of(classes, k);
    const std::vector<int> chosen = spread_evenly(own, scattered ? quota.most : std::min(quota.most, own.size()));
    for (const int n : chosen) {
      std::vector<double> features = taught.frames[n].features;
      for (double& value : features) value += scattered ? 0.07 * noise.normal() : 0;
      examples.add(features, k, quota.weight / static_cast<double>(chosen.size()));
    }
  }
  return examples;
}

Examples remembered(const Examples& examples) {
  constexpr std::size_t most = 60;
  Examples memory;
  for (int k = 0; k <= std::ranges::max(examples.classes); ++k) {
    const std::vector<int> own = rows_of(examples.classes, k);
    const double weight =
        std::accumulate(own.begin(), own.end(), 0.0, [&](double sum, int n) { return sum + examples.weights[n]; });
    const std::vector<int> chosen = spread_evenly(own, std::min(most, own.size()));
    for (const int n : chosen) memory.add(examples.inputs[n], k, weight / static_cast<double>(chosen.size()));
  }
  return memory;
}

void add_moved_memory(Examples& fresh, const Examples& memory, int motions) {
  for (int k = 0; k <= motions; ++k) {
    if (rows_of(fresh.classes, k).empty() || rows_of(memory.classes, k).empty()) continue;
    const std::vector<double> now = class_centre(fresh, k);
    const std::vector<double> before = class_centre(memory, k);
    for (int n = 0; n < memory.size(); ++n) {
      if (memory.classes[n] % (motions + 1) != k) continue;
      std::vector<double> moved = now;
      for (std::size_t i = 0; i < moved.size(); ++i) moved[i] += memory.inputs[n][i] - before[i];
      fresh.add(moved, memory.classes[n], memory.weights[n]);
    }
  }
}

}  // namespace hohoemi
