#pragma once

#include <chrono>
#include <string>

#include "core/error.h"
#include "core/translate.h"

namespace hohoemi {

/// How long a live source waits in one read.
inline constexpr std::chrono::milliseconds live_patience{50};

/// Notices a device that is still there but has stopped sending.
class SilenceWatch {
 public:
  /// Call it after each read. Throws Error after two seconds with no sample. A pause of the reader's own, as when the
  /// computer slept, does not count.
  void check(bool got_samples, const std::string& name) {
    const auto now = std::chrono::steady_clock::now();
    const Span waited = std::min<Span>(now - last_check_, 2 * live_patience);
    last_check_ = now;
    silence_ = got_samples ? Span::zero() : silence_ + waited;
    if (silence_ > std::chrono::seconds(2)) throw Error(tr("{} has stopped sending. Check its cable and power.", name));
  }

 private:
  using Span = std::chrono::steady_clock::duration;

  std::chrono::steady_clock::time_point last_check_ = std::chrono::steady_clock::now();
  Span silence_{};
};

}  // namespace hohoemi
