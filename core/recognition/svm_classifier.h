#pragma once

#include <span>
#include <tuple>
#include <vector>

#include "core/recognition/examples.h"

namespace hohoemi {

struct SvmParameters {
  double gamma = 0.5;
  double cost = 2;  ///< C

  bool operator==(const SvmParameters&) const = default;
};

/// Yoshikawa's 48 points: γ from 2⁻⁵ to 1 and C from 2 to 2⁸, the smoothest first.
std::vector<SvmParameters> svm_grid();

inline constexpr int svm_folds = 5;

/// The fold of each example: each class is cut into consecutive parts, since neighbouring frames are near copies.
std::vector<int> svm_folds_of(const Examples& examples);

/// The point with the fewest errors in cross-validation, on inputs that are scaled already. It tries every other γ and
/// C, and then the neighbours of the best. Kernels are precomputed, a point is dropped as soon as it cannot win, and a
/// greater C is not tried where the smaller one did not bind. Memory grows with the square of the examples.
SvmParameters search_svm_grid(const Examples& scaled);

/// A one-against-one RBF support vector machine, trained by LIBSVM. It ignores the weights of examples.
struct SvmClassifier {
  std::vector<double> origin;
  std::vector<double> gains;
  SvmParameters parameters;
  std::vector<int> labels;  ///< The classes, in LIBSVM's order, as are the next three.
  std::vector<int> counts;  ///< Of support vectors.
  Matrix coefficients;
  std::vector<double> biases;
  Matrix support;

  /// Scales the inputs, and searches the grid unless `known` says what was found before.
  static SvmClassifier fit(const Examples& examples, const SvmParameters* known = nullptr);

  /// `examples` as the kernel sees them.
  Examples scaled(Examples examples) const;

  std::size_t scratch_size() const { return origin.size() + support.rows() + labels.size(); }

  /// As svm_predict, but never allocates.
  int classify(std::span<const double> features, std::span<double> scratch) const;

  static auto fields(auto& self) {
    return std::tie(self.origin, self.gains, self.parameters.gamma, self.parameters.cost, self.labels, self.counts,
                    self.coefficients, self.biases, self.support);
  }
};

}  // namespace hohoemi
