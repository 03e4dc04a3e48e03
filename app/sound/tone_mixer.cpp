#include "app/sound/tone_mixer.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace hohoemi {
namespace {

constexpr double tick_seconds = 0.04;
constexpr double fade_seconds = 0.008;  // Long enough that no edge clicks.

double sine(double hertz, double seconds) { return std::sin(2 * std::numbers::pi * hertz * seconds); }

double tick_at(double seconds) {
  return 0.4 * std::min(1.0, seconds / 0.001) * std::exp(-seconds / 0.006) * sine(1400, seconds);
}

/// Six beeps, high and low in turn, and a breath: changing sounds are noticed for longer than steady ones.
/// The low fundamentals pass doors and reach old ears; the odd harmonics are what small loudspeakers play loudest.
double alarm_at(double seconds) {
  constexpr double slot = 0.25;
  constexpr double length = 0.21;
  const auto beep = static_cast<std::int64_t>(seconds / slot);
  const double t = seconds - beep * slot;
  if (beep % 7 == 6 || t >= length) return 0;
  const double hertz = beep % 7 % 2 == 0 ? 780 : 520;
  const double envelope = std::min(1.0, std::min(t, length - t) / fade_seconds);
  return envelope * (sine(hertz, t) + sine(3 * hertz, t) / 3 + sine(5 * hertz, t) / 5);
}

}  // namespace

void ToneMixer::render(std::span<float> samples, int rate) {
  if (tick_wanted_.exchange(false)) tick_sample_ = 0;
  const double fade = (ringing_ ? 1 : -1) / (fade_seconds * rate);
  for (float& sample : samples) {
    alarm_gain_ = std::clamp(alarm_gain_ + fade, 0.0, 1.0);
    double value = 0;
    if (alarm_gain_ > 0) {
      value = alarm_gain_ * alarm_at(static_cast<double>(alarm_sample_++) / rate);
    } else {
      alarm_sample_ = 0;
    }
    if (tick_sample_ >= 0) {
      value += (1 - alarm_gain_) * tick_at(static_cast<double>(tick_sample_++) / rate);
      if (tick_sample_ > tick_seconds * rate) tick_sample_ = -1;
    }
    sample = static_cast<float>(value);
  }
}

}  // namespace hohoemi
