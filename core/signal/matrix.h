#pragma once

#include <cstddef>
#include <span>
#include <tuple>
#include <vector>

namespace hohoemi {

/// Rows of numbers, all of one width, for headers that must stay free of Eigen.
struct Matrix {
  int columns = 0;
  std::vector<double> values;

  int rows() const { return columns > 0 ? static_cast<int>(values.size() / columns) : 0; }
  std::span<const double> operator[](std::size_t row) const {
    return {values.data() + row * columns, static_cast<std::size_t>(columns)};
  }
  std::span<double> operator[](std::size_t row) {
    return {values.data() + row * columns, static_cast<std::size_t>(columns)};
  }

  /// The first row sets the width.
  void append(std::span<const double> row) {
    columns = static_cast<int>(row.size());
    values.insert(values.end(), row.begin(), row.end());
  }

  static auto fields(auto& self) { return std::tie(self.columns, self.values); }
};

}  // namespace hohoemi
