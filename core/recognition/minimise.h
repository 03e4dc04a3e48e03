#pragma once

#include <functional>
#include <span>
#include <vector>

namespace hohoemi {

/// Returns the value at `point`, and writes the gradient there.
using Objective = std::function<double(std::span<const double> point, std::span<double> gradient)>;

/// Moves `point` to a local minimum by limited-memory BFGS, in at most `steps` steps.
void minimise(const Objective& objective, std::vector<double>& point, int steps);

}  // namespace hohoemi
