#pragma once

#include <cstdint>
#include <vector>

#include "core/music/sonifier.h"
#include "core/signal_time.h"

namespace hohoemi {

/// The five answers of Matsubara's listening test, about the first muscle (α) and the second (β).
enum class Order { first_only, second_only, together, first_leads, second_leads };

/// One burst of activity in either muscle or both.
struct Stimulus {
  static constexpr Duration length = 1900ms;

  Order order = Order::together;
  Duration lag{};  ///< |τ|: how much later the one that follows begins.

  Muscles at(Duration time) const;
};

/// The paper's set, shuffled: τ of 0, ±0.2 and ±0.5 s twice each, and each muscle alone.
std::vector<Stimulus> listening_set(std::uint32_t seed);

}  // namespace hohoemi
