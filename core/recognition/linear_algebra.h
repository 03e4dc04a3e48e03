#pragma once

// For .cpp files only: Eigen is slow to compile.
#include <Eigen/Core>

#include "core/signal/matrix.h"

namespace hohoemi {

/// The transpose, without a copy.
inline Eigen::Map<const Eigen::MatrixXd> as_columns(const Matrix& rows) {
  return {rows.values.data(), rows.columns, rows.rows()};
}

inline Matrix matrix_of_columns(const Eigen::MatrixXd& matrix) {
  return {static_cast<int>(matrix.rows()), {matrix.data(), matrix.data() + matrix.size()}};
}

inline Eigen::Map<const Eigen::VectorXd> as_vector(std::span<const double> values) {
  return {values.data(), std::ssize(values)};
}

}  // namespace hohoemi
