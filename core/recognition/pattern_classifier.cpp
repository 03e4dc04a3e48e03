#include "core/recognition/pattern_classifier.h"

#include <Eigen/Cholesky>
#include <cmath>

#include "core/recognition/linear_algebra.h"

namespace hohoemi {
namespace {

struct Moments {
  double weight = 0;
  Eigen::VectorXd centre;
  Eigen::MatrixXd covariance;
};

Moments moments_of(const Examples& examples, int its_class) {
  Examples own;
  for (int n = 0; n < examples.size(); ++n) {
    if (examples.classes[n] == its_class) own.add(examples.inputs[n], its_class, examples.weights[n]);
  }
  if (own.size() == 0) return {};
  Moments moments{as_vector(own.weights).sum()};
  const Eigen::VectorXd shares = as_vector(own.weights) / moments.weight;
  moments.centre = as_columns(own.inputs) * shares;
  const Eigen::MatrixXd scaled = (as_columns(own.inputs).colwise() - moments.centre) * shares.cwiseSqrt().asDiagonal();
  moments.covariance = scaled * scaled.transpose();
  return moments;
}

/// L⁻¹, where L Lᵀ is the covariance.
Eigen::MatrixXd whitener_of(const Eigen::MatrixXd& covariance) {
  return covariance.llt().matrixL().solve(Eigen::MatrixXd::Identity(covariance.rows(), covariance.cols()));
}

double along(std::span<const double> axis, std::span<const double> features, std::span<const double> origin) {
  double sum = 0;
  for (std::size_t i = 0; i < axis.size(); ++i) sum += axis[i] * (features[i] - origin[i]);
  return sum;
}

void fit_network(PatternClassifier& classifier, const Examples& examples, int classes, const Llgmn::Options& options) {
  const Eigen::MatrixXd centred = as_columns(examples.inputs).colwise() - as_vector(classifier.origin);
  const Examples projected{matrix_of_columns(as_columns(classifier.projection).transpose() * centred), examples.classes,
                           examples.weights};
  classifier.network = Llgmn::fit(projected, classes, options);
}

}  // namespace

PatternClassifier PatternClassifier::fit(const Examples& examples, int classes) {
  constexpr double gain = 4;
  const int size = examples.inputs.columns;
  const Eigen::VectorXd origin = as_columns(examples.inputs).rowwise().mean();
  PatternClassifier classifier{{origin.begin(), origin.end()},
                               matrix_of_columns(gain * Eigen::MatrixXd::Identity(size, size))};
  fit_network(classifier, examples, classes, {.smoothing = 0.05, .decay = 1e-3});
  classifier.regions.resize(classes);
  for (int k = 0; k < classes; ++k) {
    Moments moments = moments_of(examples, k);
    if (moments.weight == 0) continue;
    moments.covariance.diagonal().array() += 0.01;
    classifier.regions[k] = {{moments.centre.begin(), moments.centre.end()},
                             matrix_of_columns(whitener_of(moments.covariance).transpose())};
  }
  return classifier;
}

void PatternClassifier::posterior(std::span<const double> features, std::span<double> scratch,
                                  std::span<double> result) const {
  for (int i = 0; i < projection.rows(); ++i) scratch[i] = along(projection[i], features, origin);
  network.posterior(scratch.first(projection.rows()), result);
}

double PatternClassifier::distance(std::span<const double> features, int from_class) const {
  const Region& region = regions[from_class];
  if (region.centre.empty()) return HUGE_VAL;
  double sum = 0;
  for (int i = 0; i < region.whitener.rows(); ++i) {
    sum += std::pow(along(region.whitener[i].first(i + 1), features, region.centre), 2);
  }
  return std::sqrt(sum / region.whitener.rows());
}

}  // namespace hohoemi
