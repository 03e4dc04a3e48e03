#pragma once

#include <chrono>
#include <cmath>

namespace hohoemi {

using namespace std::chrono_literals;

using Duration = std::chrono::microseconds;

/// Signal time: the span since the source began. The engine is told it, and never reads a clock.
using Time = std::chrono::microseconds;

constexpr double to_seconds(Duration duration) { return std::chrono::duration<double>(duration).count(); }

inline Duration from_seconds(double seconds) { return Duration(std::llround(seconds * 1e6)); }

}  // namespace hohoemi
