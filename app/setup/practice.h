#pragma once

#include <string>
#include <vector>

#include "core/control/mode_manager.h"

namespace hohoemi::setup {

/// A game of choosing the marked one of a row of cells, on the real engine. Its actions go nowhere.
class Practice {
 public:
  static constexpr int cells = 5;

  struct Tally {
    int wanted = 2;
    int hits = 0;
    int misses = 0;
  };

  Practice(Settings settings, std::vector<std::string> motions, Time start);
  Practice(const Practice&) = delete;
  Practice& operator=(const Practice&) = delete;

  void feed(const std::vector<MotionEvent>& events, Time now);

  const Tally& tally() const { return tally_; }
  View view() const { return engine_.view(); }
  Binding binding(int motion) const { return engine_.binding(motion); }

 private:
  Tally tally_;
  ModeManager engine_;
};

}  // namespace hohoemi::setup
