#pragma once

#include <atomic>
#include <cstdint>
#include <span>

namespace hohoemi {

/// Makes the samples of the tick and the alarm. One thread renders, without locks, while any other asks for sounds.
class ToneMixer {
 public:
  void tick() { tick_wanted_ = true; }
  void alarm(bool ringing) { ringing_ = ringing; }
  bool ringing() const { return ringing_; }

  /// The next mono samples, within ±1.
  void render(std::span<float> samples, int rate);

 private:
  std::atomic<bool> tick_wanted_ = false;
  std::atomic<bool> ringing_ = false;
  std::int64_t tick_sample_ = -1;  ///< How far the tick has got; negative while there is none.
  std::int64_t alarm_sample_ = 0;
  double alarm_gain_ = 0;
};

}  // namespace hohoemi
