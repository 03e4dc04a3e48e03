#pragma once

#include <span>
#include <tuple>
#include <vector>

#include "core/signal/matrix.h"

namespace hohoemi {

/// What a classifier learns from.
struct Examples {
  Matrix inputs;
  std::vector<int> classes;     ///< Of each row, from 0.
  std::vector<double> weights;  ///< Of each row; only their ratios matter.

  int size() const { return inputs.rows(); }

  void add(std::span<const double> input, int its_class, double weight = 1) {
    inputs.append(input);
    classes.push_back(its_class);
    weights.push_back(weight);
  }

  static auto fields(auto& self) { return std::tie(self.inputs, self.classes, self.weights); }
};

}  // namespace hohoemi
