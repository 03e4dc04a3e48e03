#pragma once

#include <span>
#include <tuple>
#include <vector>

#include "core/recognition/llgmn.h"

namespace hohoemi {

/// An LLGMN behind a linear map, and a test for inputs that are like none of its classes.
struct PatternClassifier {
  /// Where one class lies.
  struct Region {
    std::vector<double> centre;  ///< Empty if the class had no examples.
    Matrix whitener;             ///< Turns a difference from the centre into standard deviations.

    static auto fields(auto& self) { return std::tie(self.centre, self.whitener); }
  };

  std::vector<double> origin;
  Matrix projection;  ///< A row for each input of the network.
  Llgmn network;
  std::vector<Region> regions;

  /// For few features that vary by about 1 in all, which go to the network as they are.
  static PatternClassifier fit(const Examples& examples, int classes);

  /// `scratch` needs a value for each row of `projection`. Neither function allocates.
  void posterior(std::span<const double> features, std::span<double> scratch, std::span<double> result) const;

  /// The Mahalanobis distance from a class, as a root mean square over the features: about 1 for its own examples.
  double distance(std::span<const double> features, int from_class) const;

  static auto fields(auto& self) { return std::tie(self.origin, self.projection, self.network, self.regions); }
};

}  // namespace hohoemi
