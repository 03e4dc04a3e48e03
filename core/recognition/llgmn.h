#pragma once

#include <span>
#include <tuple>

#include "core/recognition/examples.h"

namespace hohoemi {

/// The log-linearised Gaussian mixture network of Tsuji, Fukuda, Ichinobe and Kaneko 1999. The input x is expanded to
/// [1, x, xᵢxⱼ (i ≤ j)]; each mixture component of each class is one linear unit on that; a softmax runs over all
/// units, and a class's posterior is the sum of its components. Inputs without product terms are those in which all
/// components spread alike, so that the products cancel.
struct Llgmn {
  struct Options {
    int components = 2;
    int curved = 64;          ///< At most this many inputs, the first, get product terms.
    double smoothing = 0.01;  ///< Added to each variance of the Gaussian mixture that training starts from.
    double decay = 1e-4;      ///< The penalty on the squared weights. Both suit inputs that vary by about 1.
    int steps = 200;          ///< Of the optimiser; 0 keeps the Gaussian mixture.
  };

  int components = 1;
  int curved = 0;
  Matrix weights;  ///< A row for each unit, class by class. The last row is zero.

  /// Fits a Gaussian mixture to each class, then minimises `loss`. A class without examples gets a posterior of 0.
  /// The same examples give the same network.
  static Llgmn fit(const Examples& examples, int classes, const Options& options);

  int classes() const { return weights.rows() / components; }

  /// Writes one value for each class. Never allocates.
  void posterior(std::span<const double> input, std::span<double> result) const;

  /// The weighted mean cross-entropy plus the penalty. `gradient` gets its derivative by each of `weights.values`,
  /// with zeros for the fixed last row.
  double loss(const Examples& examples, double decay, std::span<double> gradient) const;

  static auto fields(auto& self) { return std::tie(self.components, self.curved, self.weights); }
};

/// H in Shima's equation 9, in nats.
double entropy(std::span<const double> posterior);

}  // namespace hohoemi
