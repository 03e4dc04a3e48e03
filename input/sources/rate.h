#pragma once

#include <cstddef>
#include <optional>
#include <span>

namespace hohoemi {

/// The rate that time stamps in seconds show, by least squares, so that rounded or bunched stamps do no harm.
/// It is a whole number if they cannot tell it from one. None unless time advances.
std::optional<double> rate_of_stamps(std::span<const double> seconds);

/// How many samples had come by a moment.
struct Arrival {
  double seconds = 0;
  double samples = 0;
};

/// The rate of a device that does not state it. Data can come late but never early, so this takes the slope of the
/// line that rests on the arrivals from above; a backlog or a busy computer does not move it. A rate within 1.5% of a
/// usual one becomes that one. None with fewer than two moments.
std::optional<double> rate_of_arrivals(std::span<const Arrival> arrivals);

}  // namespace hohoemi
