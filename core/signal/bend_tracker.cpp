#include "core/signal/bend_tracker.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/signal/cues.h"
#include "core/signal/filters.h"
#include "core/signal/statistics.h"

namespace hohoemi {
namespace {

constexpr double velocity_lag = 0.02;    // Seconds; long enough to flatten mains hum.
constexpr double drift_speed = 0.08;     // Travels a second: anything slower is the amplifier, not the cheek.
constexpr double impossible_bend = 6;    // Travels.
constexpr double impossible_speed = 50;  // Travels a second.
constexpr double impossible_jump = 10;   // Travels a second, from one sample to the next: half of the quickest peak.
constexpr double stuck_time = 0.015;     // Seconds.
constexpr double shortest_hold = 0.1;    // Seconds: a bend that is gone sooner was a jolt.

/// The furthest that the films bend, for a tenth of a second, between `rest_end` and early in `run`.
std::vector<double> furthest_bend(const Recording& recording, std::span<const double> offsets, int rest_end,
                                  const LabelRun& run) {
  const auto samples = [&](double seconds) { return static_cast<int>(seconds * recording.rate); };
  const int stop =
      std::min({run.stop + samples(0.3), run.start + samples(2.5), static_cast<int>(recording.samples.size())});
  const double step = lag_step(0.05, recording.rate);
  std::vector<double> bend(offsets.size());
  std::vector<double> smooth = bend;
  std::vector<double> furthest = bend;
  for (int i = rest_end; i < stop; ++i) {
    for (std::size_t c = 0; c < bend.size(); ++c) {
      bend[c] += (recording.samples[i][c] - offsets[c]) / recording.rate;
      smooth[c] += step * (bend[c] - smooth[c]);
    }
    if (i >= run.start && dot(smooth, smooth) > dot(furthest, furthest)) furthest = smooth;
  }
  return furthest;
}

/// The median bend of each motion, in the channels' own units times seconds.
Matrix taught_travels(const Recording& recording, std::span<const double> offsets) {
  std::vector<Matrix> trials(recording.motions.size());
  int rest_end = 0;
  for (const LabelRun& run : label_runs(recording.labels)) {
    if (run.label == Recording::rest) {
      // Some people move a little ahead of the cue.
      rest_end = run.stop - std::min(run.length() / 4, static_cast<int>(0.4 * recording.rate));
    } else {
      trials[run.label].append(furthest_bend(recording, offsets, rest_end, run));
      rest_end = std::max(rest_end, run.stop - static_cast<int>(30 * recording.rate));
    }
  }
  Matrix travels{static_cast<int>(offsets.size())};
  for (const Matrix& bends : trials) {
    for (std::size_t c = 0; c < offsets.size(); ++c) {
      std::vector<double> values(bends.rows());
      for (int trial = 0; trial < bends.rows(); ++trial) values[trial] = bends[trial][c];
      travels.values.push_back(median(values));
    }
  }
  return travels;
}

}  // namespace

BendTracker::Calibration BendTracker::calibrate(const Recording& recording) {
  const int channels = recording.samples.channels;
  Calibration calibration;
  std::vector<double> noises;
  for (int c = 0; c < channels; ++c) {
    std::vector<double> values = channel_values(recording, c);
    const double step = lag_step(velocity_lag, recording.rate);
    double smooth = values.front();
    for (double& value : values) value = smooth += step * (value - smooth);
    const std::vector<double> resting = settled_values(values, recording.labels, Recording::rest);
    calibration.offsets.push_back(median(resting));
    noises.push_back(robust_deviation(resting));
  }
  calibration.travels = taught_travels(recording, calibration.offsets);

  std::vector<double> reaches(channels);
  for (int motion = 0; motion < calibration.travels.rows(); ++motion) {
    for (int c = 0; c < channels; ++c) reaches[c] = std::max(reaches[c], std::abs(calibration.travels[motion][c]));
  }
  for (int c = 0; c < channels; ++c) {
    // A film that only picks up its neighbour, or nothing, is not blown up to the size of the others.
    const double reach = std::max(reaches[c], 0.5 * std::ranges::max(reaches));
    calibration.gains.push_back(reach > 0 ? 1 / reach : 0);
    for (int motion = 0; motion < calibration.travels.rows(); ++motion) {
      calibration.travels[motion][c] *= calibration.gains[c];
    }
    noises[c] *= calibration.gains[c];
  }
  calibration.noise = 3 * norm(noises);
  return calibration;
}

BendTracker::BendTracker(Calibration calibration, double rate)
    : FrontEnd(rate, 10ms, static_cast<int>(calibration.offsets.size())),
      calibration_(std::move(calibration)),
      rate_(rate),
      period_(hop() / rate),
      smoothing_(lag_step(velocity_lag, rate)),
      still_speed_(std::max(0.2, calibration_.noise)),
      offsets_(calibration_.offsets),
      bend_(offsets_.size()),
      velocity_(bend_),
      plateau_(bend_),
      start_sums_(bend_),
      start_squares_(bend_),
      last_sample_(offsets_),
      roughness_(bend_),
      stuck_samples_(offsets_.size()) {}

void BendTracker::take(std::span<const double> sample) {
  if (phase_ == Phase::starting) start(sample);
  for (std::size_t c = 0; c < bend_.size(); ++c) {
    const double speed = (sample[c] - offsets_[c]) * calibration_.gains[c];
    velocity_[c] += smoothing_ * (speed - velocity_[c]);
    bend_[c] += speed / rate_;
    // A quick cheek may drive the amplifier to its limit too, but it does not get there in one leap.
    const double change = (sample[c] - std::exchange(last_sample_[c], sample[c])) * calibration_.gains[c];
    roughness_[c] += smoothing_ / 2 * (std::abs(change) - roughness_[c]);
    if (change != 0) {
      stuck_samples_[c] = std::min(std::abs(change), std::abs(speed)) > impossible_jump ? 1 : 0;
    } else if (stuck_samples_[c] > 0 && ++stuck_samples_[c] > stuck_time * rate_) {
      stuck_ = true;
      stuck_samples_[c] = 0;
    }
  }
}

/// The amplifier's offset may not be what it was in training, so the first tenth of a second measures it anew.
void BendTracker::start(std::span<const double> sample) {
  ++start_samples_;
  for (std::size_t c = 0; c < bend_.size(); ++c) {
    start_sums_[c] += sample[c];
    start_squares_[c] += sample[c] * sample[c];
  }
  if (start_samples_ < 0.1 * rate_) return;
  for (std::size_t c = 0; c < bend_.size(); ++c) {
    const double level = start_sums_[c] / start_samples_;
    const double spread = std::sqrt(std::max(0.0, start_squares_[c] / start_samples_ - level * level));
    // A cheek that was moving shows as spread; an offset does not.
    if (std::abs(level - offsets_[c]) < 3 * spread) continue;
    offsets_[c] = level;
    bend_[c] = velocity_[c] = 0;
  }
  enter(Phase::free);
}

void BendTracker::start_over(FeatureFrame& frame) {
  frame.faulty = true;
  for (auto* values : {&bend_, &velocity_, &start_sums_, &start_squares_}) std::ranges::fill(*values, 0);
  start_samples_ = 0;
  enter(Phase::starting);
}

void BendTracker::enter(Phase phase) {
  phase_ = phase;
  in_phase_ = dropped_for_ = 0;
}

std::span<const double> BendTracker::nearest_travel() const {
  const Matrix& travels = calibration_.travels;
  const auto along = [&](int motion) { return dot(bend_, travels[motion]) / (norm(travels[motion]) + 1e-12); };
  int nearest = 0;
  for (int motion = 1; motion < travels.rows(); ++motion) {
    if (along(motion) > along(nearest)) nearest = motion;
  }
  return travels[nearest];
}

void BendTracker::follow_free(double force) {
  const double leak = period_ / (still_for_ > 0.1 ? 0.08 : 1.0);
  for (double& bend : bend_) bend -= leak * bend;
  if (force < holding_force) return;
  enter(Phase::held);
  plateau_ = bend_;
}

void BendTracker::follow_held() {
  constexpr double longest_hold = 30;
  const double height = norm(plateau_);
  const double along = dot(bend_, plateau_) / height;
  if (in_phase_ < 1 && along > height) {
    plateau_ = bend_;
    travel_ = norm(nearest_travel());
    dropped_for_ = 0;
    return;
  }
  for (std::size_t c = 0; c < bend_.size(); ++c) {
    bend_[c] -= period_ * std::clamp(2 * (bend_[c] - plateau_[c]), -drift_speed, drift_speed);
    // A second push raises the plateau, so that letting go of it ends the hold.
    if (along > height + 0.25 * travel_) plateau_[c] += 10 * period_ * (bend_[c] - plateau_[c]);
  }
  dropped_for_ = height - along > 0.5 * std::min(height, 1.2 * travel_) ? dropped_for_ + period_ : 0;
  if (dropped_for_ > 0 && in_phase_ < shortest_hold) {
    enter(Phase::free);  // A jolt swings both ways and cancels itself, as long as nothing of it is dropped.
  } else if (dropped_for_ > 0.035 || in_phase_ > longest_hold) {
    enter(Phase::falling);
  }
}

void BendTracker::describe(FeatureFrame& frame) {
  in_phase_ += period_;
  frame.force = frame.quickness = 0;
  frame.faulty = false;
  // Garbage would add up to a bend by chance. The limit is above mains hum of the quickest motion's size.
  if (std::ranges::max(roughness_) > std::max({4.0, 6000 / rate_, 8 * calibration_.noise})) start_over(frame);
  if (phase_ == Phase::starting) return;

  const double speed = norm(velocity_);
  still_for_ = speed < still_speed_ ? still_for_ + period_ : 0;
  const double following = period_ / (phase_ == Phase::held ? 10 : 2);
  for (std::size_t c = 0; c < bend_.size(); ++c) {
    if (calibration_.gains[c] == 0) continue;
    offsets_[c] += following * std::clamp(velocity_[c], -still_speed_, still_speed_) / calibration_.gains[c];
  }
  if (std::exchange(stuck_, false) || norm(bend_) > impossible_bend || speed > impossible_speed) {
    start_over(frame);
    return;
  }

  const std::span<const double> travel = nearest_travel();
  const double square = dot(travel, travel) + 1e-12;
  const double force = std::max(0.0, dot(bend_, travel) / square);
  if (phase_ == Phase::free) {
    travel_ = std::sqrt(square);
    follow_free(force);
  } else if (phase_ == Phase::held) {
    follow_held();
  }
  if (phase_ == Phase::falling) {
    std::ranges::fill(bend_, 0);
    std::ranges::fill(frame.features, 0);
    if (dot(velocity_, plateau_) > -still_speed_ * norm(plateau_) || in_phase_ > 3) enter(Phase::free);
    return;
  }

  frame.force = force;
  frame.quickness = std::max(0.0, dot(velocity_, travel) / square);
  // While it rises, the direction in which the bend is heading tells sooner that a second cheek is joining in.
  const double ahead = phase_ == Phase::held && in_phase_ < 0.2 && frame.quickness > 0 ? 0.04 : 0;
  for (std::size_t c = 0; c < bend_.size(); ++c) frame.features[c] = bend_[c] + ahead * velocity_[c];
  const double length = std::max(norm(frame.features), holding_force * travel_) + 1e-12;
  for (double& feature : frame.features) feature /= length;
}

}  // namespace hohoemi
