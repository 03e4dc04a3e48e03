#pragma once

#include <cstdint>
#include <vector>

#include "core/motion.h"
#include "core/recognition/model.h"
#include "core/signal/samples.h"

namespace hohoemi::test {

/// A simulated sensor whose onsets are known exactly.
struct SimulatedPlayer {
  Sensor sensor = Sensor::emg;
  std::uint32_t seed = 1;
  double contrast = 20;  ///< EMG: the amplitude in motion over that at rest.
  double hum = 0;        ///< EMG: the amplitude of 50 Hz, likewise.

  /// Two channels at 1 kHz, labelled, until a second after the last motion. EMG is Gaussian noise whose amplitude rises
  /// in a line, over 60 ms at speed 0 and 10 ms at speed 1, and dies away with a time constant of 15 ms.
  Recording record(const std::vector<Motion>& motions) const;

  /// Six contractions of a second for each motion, at three speeds.
  Recording training(int motions = 1) const;
};

/// In our own form, with its labels.
std::string csv_of(const Recording& recording);

/// `count` motions, `period` apart, from one second on.
std::vector<Motion> beats(int count, Duration period, Duration hold, double speed = 0.5, int motion = 0);

/// How the `decided` events compare with the motions that were made.
struct BeatTiming {
  BeatTiming(const std::vector<Motion>& made, const std::vector<MotionEvent>& events);

  std::vector<double> delays;  ///< In milliseconds, of each motion that got its beat.
  std::vector<double> volumes;
  int lost = 0;
  int extra = 0;

  double mean_delay() const;
  double spread() const;  ///< The standard deviation of the delays.
};

}  // namespace hohoemi::test
