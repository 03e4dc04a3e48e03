#pragma once

#include "core/signal_time.h"

namespace hohoemi {

/// Tells a spasm from work. Clonus beats five to eight times a second, and nobody selects that quickly.
///
///   onsets   |      |  |  |  |    |        |
///   burst              ‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾       from the third within half a second, until a still second
class BurstGuard {
 public:
  void begin(Time onset) {
    in_burst_ = onset - before_last_ < 500ms || (in_burst_ && onset - last_ < 1s);
    before_last_ = last_;
    last_ = onset;
  }

  /// Whether the latest contraction is part of one.
  bool in_burst() const { return in_burst_; }

 private:
  Time before_last_ = -1h;
  Time last_ = -1h;
  bool in_burst_ = false;
};

}  // namespace hohoemi
