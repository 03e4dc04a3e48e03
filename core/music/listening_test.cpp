#include "core/music/listening_test.h"

#include <cmath>

#include "core/signal/noise.h"

namespace hohoemi {
namespace {

/// A quick rise and a slower fall, over within a second.
double burst(Duration time) {
  const double x = to_seconds(time) / 0.22;
  return x <= 0 ? 0 : std::pow(x * std::exp(1 - x), 3);
}

}  // namespace

Muscles Stimulus::at(Duration time) const {
  time -= 300ms;
  return {order == Order::second_only ? 0 : burst(time - (order == Order::second_leads ? lag : 0s)),
          order == Order::first_only ? 0 : burst(time - (order == Order::first_leads ? lag : 0s))};
}

std::vector<Stimulus> listening_set(std::uint32_t seed) {
  std::vector<Stimulus> set{{Order::first_only}, {Order::second_only}};
  for (int twice = 0; twice < 2; ++twice) {
    set.insert(set.end(), {{Order::together},
                           {Order::first_leads, 200ms},
                           {Order::first_leads, 500ms},
                           {Order::second_leads, 200ms},
                           {Order::second_leads, 500ms}});
  }
  Noise noise(seed);
  for (std::size_t left = set.size(); left > 1; --left) {
    std::swap(set[left - 1], set[static_cast<std::size_t>(noise.uniform() * static_cast<double>(left))]);
  }
  return set;
}

}  // namespace hohoemi
