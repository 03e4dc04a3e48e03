#pragma once

#include <span>
#include <vector>

#include "core/signal/samples.h"

namespace hohoemi {

/// Consecutive samples or frames with one label.
struct LabelRun {
  int label = Recording::rest;
  int start = 0;
  int stop = 0;  ///< One past the last.

  int length() const { return stop - start; }
};

std::vector<LabelRun> label_runs(std::span<const int> labels);

/// All values of one channel.
std::vector<double> channel_values(const Recording& recording, int channel);

/// Those of `values`, one for each label, that lie in the later half of a run of `label`, where the person has surely
/// followed the cue.
std::vector<double> settled_values(std::span<const double> values, std::span<const int> labels, int label);

}  // namespace hohoemi
