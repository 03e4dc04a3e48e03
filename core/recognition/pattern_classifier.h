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
    double limit = 1;            ///< The distance beyond which an input is not of this class.

    static auto fields(auto& self) { return std::tie(self.centre, self.whitener, self.limit); }
  };

  std::vector<double> origin;
  Matrix projection;  ///< A row for each input of the network.
  Llgmn network;
  std::vector<Region> regions;

  /// For few features that vary by about 1 in all, which go to the network as they are.
  static PatternClassifier fit(const Examples& examples, int classes);

  /// For many features of held motions. The classes are the holds of `motions` motions, then rest, then their onsets;
  /// the regions are the motions. `effort` is how the first features change with effort alone, and only those count
  /// for a region. `trials` is how often each motion was shown.
  static PatternClassifier fit_wide(const Examples& examples, int motions, std::span<const double> effort,
                                    double trials);

  std::size_t scratch_size() const { return projection.rows(); }

  /// Never allocates, nor does the next.
  void posterior(std::span<const double> features, std::span<double> scratch, std::span<double> result) const;

  /// The Mahalanobis distance from a region, as a share of its limit.
  double strangeness(std::span<const double> features, int region) const;

  static auto fields(auto& self) { return std::tie(self.origin, self.projection, self.network, self.regions); }
};

}  // namespace hohoemi
