#include "core/recognition/taught_frames.h"

#include <algorithm>
#include <numeric>

#include "core/signal/statistics.h"

namespace hohoemi {
namespace {

/// The mean and variance of each watched trait over some frames.
struct Spread {
  std::vector<double> means;
  std::vector<double> variances;
};

/// The features, and then the force.
double trait(const FeatureFrame& frame, std::size_t index) {
  return index < frame.features.size() ? frame.features[index] : frame.force;
}

Spread spread_of(const TaughtFrames& taught, std::span<const std::size_t> watched, int start, int stop) {
  const std::size_t size = watched.size();
  Spread spread{std::vector<double>(size), std::vector<double>(size)};
  for (std::size_t i = 0; i < size; ++i) {
    for (int n = start; n < stop; ++n) spread.means[i] += trait(taught.frames[n], watched[i]) / (stop - start);
    for (int n = start; n < stop; ++n) {
      spread.variances[i] += std::pow(trait(taught.frames[n], watched[i]) - spread.means[i], 2) / (stop - start);
    }
  }
  return spread;
}

/// The frame at which a step from the state of `before` to that of `after` fits the signal best.
int change_point(const TaughtFrames& taught, std::span<const std::size_t> watched, const LabelRun& before,
                 const LabelRun& after) {
  const int cue = after.start;
  const int earliest = cue - std::min(taught.count(500ms), before.length() / 3);
  const int latest = cue + std::min(taught.count(2s), after.length() / 2);
  const Spread from = spread_of(taught, watched, std::max(before.start + before.length() / 2, cue - taught.count(2s)),
                                std::max(earliest, before.start + before.length() / 2 + 1));
  const Spread to = spread_of(taught, watched, latest, std::min(after.stop, latest + taught.count(2s)));

  std::vector<double> axis(from.means.size());
  double length = 0;
  for (std::size_t i = 0; i < axis.size(); ++i) {
    const double step = to.means[i] - from.means[i];
    axis[i] = step / (from.variances[i] + to.variances[i] + 0.01 * step * step + 1e-12);
    length += axis[i] * step;
  }
  if (length < 1e-6) return cue;

  // A motion counts from early in its rise.
  const double turn = before.label == Recording::rest ? 0.35 : 0.5;
  int best = latest;
  double gain = 0;
  double best_gain = 0;
  for (int n = latest - 1; n >= earliest; --n) {
    double progress = 0;
    for (std::size_t i = 0; i < axis.size(); ++i)
      progress += axis[i] * (trait(taught.frames[n], watched[i]) - from.means[i]);
    gain += std::clamp(progress / length, 0.0, 1.0) - turn;
    if (gain <= best_gain) continue;
    best_gain = gain;
    best = n;
  }
  return best;
}

}  // namespace

TaughtFrames taught_frames_of(const Recording& recording, FrontEnd& front_end) {
  TaughtFrames taught{from_seconds(front_end.hop() / recording.rate)};
  for (std::size_t i = 0; i < recording.samples.size(); ++i) {
    if (!front_end.push(recording.samples[i])) continue;
    taught.frames.push_back(front_end.frame());
    taught.labels.push_back(recording.labels[i]);
  }
  return taught;
}

void move_labels_to_onsets(TaughtFrames& taught, std::vector<std::size_t> watched) {
  const std::size_t features = taught.frames.front().features.size();
  if (watched.empty()) {
    watched.resize(features);
    std::iota(watched.begin(), watched.end(), 0);
  }
  watched.push_back(features);
  const std::vector<LabelRun> runs = label_runs(taught.labels);
  for (std::size_t i = 1; i < runs.size(); ++i) {
    const int cue = runs[i].start;
    const int change = change_point(taught, watched, runs[i - 1], runs[i]);
    std::fill(taught.labels.begin() + std::min(cue, change), taught.labels.begin() + std::max(cue, change),
              change < cue ? runs[i].label : runs[i - 1].label);
  }
}

void trim_labels_to_crossings(TaughtFrames& taught, std::span<const double> crossings) {
  const std::vector<double> resting = settled_values(crossings, taught.labels, Recording::rest);
  const double rest = median(resting);
  const double restless = quantile(resting, 0.9);
  for (const LabelRun& run : label_runs(taught.labels)) {
    const std::span<const double> own = crossings.subspan(run.start, run.length());
    const double threshold = (rest + median({own.begin(), own.end()})) / 2;
    if (run.label == Recording::rest || threshold <= restless) continue;
    for (int n = run.start; n < run.stop && crossings[n] < threshold; ++n) taught.labels[n] = Recording::rest;
    for (int n = run.stop - 1; n >= run.start && crossings[n] < threshold; --n) taught.labels[n] = Recording::rest;
  }
}

}  // namespace hohoemi
