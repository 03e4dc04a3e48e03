#pragma once

#include <memory>

namespace hohoemi {

/// F7, F8 and F9 stand in for the cheeks, whichever window has the focus; that window does not get them.
/// One thread uses it at a time.
class StandInKeys {
 public:
  static constexpr unsigned left = 1;   ///< F7
  static constexpr unsigned right = 2;  ///< F8
  static constexpr unsigned both = 4;   ///< F9

  /// Throws Error if there is no display.
  StandInKeys();
  ~StandInKeys();

  /// The keys that are down, or were tapped since the last call. Ask many times a second: from a press until the next
  /// call, other keys are held back too.
  unsigned held();

 private:
  class Grab;
  std::unique_ptr<Grab> grab_;
};

}  // namespace hohoemi
