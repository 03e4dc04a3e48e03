#pragma once

// For .cpp files only: Eigen is slow to compile.
#include <Eigen/Core>

#include "core/signal/table.h"

namespace hohoemi {

/// A table as a matrix with one column for each of its rows.
inline Eigen::Map<const Eigen::MatrixXd> as_columns(const Table& table) {
  return {table.values.data(), table.columns, table.rows()};
}

inline Table table_of_columns(const Eigen::MatrixXd& matrix) {
  return {static_cast<int>(matrix.rows()), {matrix.data(), matrix.data() + matrix.size()}};
}

inline Eigen::Map<const Eigen::VectorXd> as_vector(std::span<const double> values) {
  return {values.data(), std::ssize(values)};
}

}  // namespace hohoemi
