#pragma once

#include <memory>
#include <optional>

#include "core/control/target.h"

namespace hohoemi {

/// Follows what can be clicked in the active window, on a thread of its own. No call waits for another program, and
/// none throws: a program that hangs or exposes nothing has no targets, and nor has a desktop without accessibility.
///
/// Make it at start-up. It switches the desktop's accessibility on, which browsers notice only as they start.
class TargetWatcher {
 public:
  TargetWatcher();
  ~TargetWatcher();

  /// Programs are asked only while this is on. Each `watch(true)` is answered by a fresh reading, changed or not.
  void watch(bool watching);

  /// The targets, if there is news since the last call.
  std::optional<Targets> poll();

 private:
  class Worker;
  std::unique_ptr<Worker> worker_;
};

}  // namespace hohoemi
