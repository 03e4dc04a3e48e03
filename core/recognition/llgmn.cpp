#include "core/recognition/llgmn.h"

#include <Eigen/Cholesky>
#include <algorithm>
#include <cmath>
#include <limits>

#include "core/recognition/linear_algebra.h"
#include "core/recognition/minimise.h"

namespace hohoemi {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

constexpr double never = -1e4;  // The activation of a unit that has no examples.

Eigen::Index expanded_size(Eigen::Index inputs, Eigen::Index curved) { return 1 + inputs + curved * (curved + 1) / 2; }

/// The terms of the first `size` inputs come first, and the other inputs last.
MatrixXd expand(const MatrixXd& inputs, Eigen::Index size) {
  MatrixXd terms(expanded_size(inputs.rows(), size), inputs.cols());
  terms.bottomRows(inputs.rows() - size) = inputs.bottomRows(inputs.rows() - size);
  for (Eigen::Index n = 0; n < inputs.cols(); ++n) {
    Eigen::Index term = 0;
    terms(term++, n) = 1;
    for (Eigen::Index i = 0; i < size; ++i) terms(term++, n) = inputs(i, n);
    for (Eigen::Index i = 0; i < size; ++i) {
      for (Eigen::Index j = i; j < size; ++j) terms(term++, n) = inputs(i, n) * inputs(j, n);
    }
  }
  return terms;
}

/// Turns activations into their softmax, and returns the logarithm of its denominator.
double softmax(std::span<double> values) {
  const double top = std::ranges::max(values);
  double sum = 0;
  for (double& value : values) sum += value = value - top < -40 ? 0 : std::exp(value - top);
  for (double& value : values) value /= sum;
  return top + std::log(sum);
}

/// The unit whose activation is the log density of the Gaussian that fits `inputs`, times the sum of `shares`.
VectorXd gaussian_unit(const MatrixXd& inputs, const VectorXd& shares, double smoothing) {
  const Eigen::Index size = inputs.rows();
  VectorXd unit = VectorXd::Zero(expanded_size(size, size));
  const double total = shares.sum();
  unit[0] = never;
  if (total < 1e-12) return unit;
  const VectorXd centre = inputs * shares / total;
  const MatrixXd scaled = (inputs.colwise() - centre) * (shares / total).cwiseSqrt().asDiagonal();
  MatrixXd covariance = scaled * scaled.transpose();
  covariance.diagonal().array() += smoothing;
  const Eigen::LLT<MatrixXd> root(covariance);
  const MatrixXd precision = root.solve(MatrixXd::Identity(size, size));
  unit.segment(1, size) = precision * centre;
  unit[0] = std::log(total) - centre.dot(unit.segment(1, size)) / 2 - root.matrixLLT().diagonal().array().log().sum();
  Eigen::Index term = 1 + size;
  for (Eigen::Index i = 0; i < size; ++i) {
    for (Eigen::Index j = i; j < size; ++j) unit[term++] = -precision(i, j) / (i == j ? 2 : 1);
  }
  return unit;
}

/// Shares that cut the inputs into equal slices across their longest axis: a start that needs no random numbers.
MatrixXd sliced_shares(const MatrixXd& inputs, int slices) {
  const MatrixXd centred = inputs.colwise() - VectorXd(inputs.rowwise().mean());
  const MatrixXd scatter = centred * centred.transpose();
  VectorXd axis = VectorXd::LinSpaced(inputs.rows(), 1, 2);
  for (int round = 0; round < 30; ++round) axis = VectorXd(scatter * axis).normalized();
  std::vector<std::pair<double, Eigen::Index>> order;
  order.reserve(inputs.cols());
  for (Eigen::Index n = 0; n < inputs.cols(); ++n) order.emplace_back(axis.dot(centred.col(n)), n);
  std::ranges::sort(order);
  MatrixXd shares = MatrixXd::Zero(slices, inputs.cols());
  for (Eigen::Index n = 0; n < inputs.cols(); ++n) shares(n * slices / inputs.cols(), order[n].second) = 1;
  return shares;
}

/// The units of one class, a column each, by expectation maximisation.
MatrixXd mixture_units(const MatrixXd& inputs, const VectorXd& weights, const Llgmn::Options& options) {
  const MatrixXd terms = expand(inputs, inputs.rows());
  MatrixXd shares = sliced_shares(inputs, options.components);
  MatrixXd units(terms.rows(), options.components);
  for (int round = 0; round < (options.components > 1 ? 15 : 1); ++round) {
    for (int m = 0; m < options.components; ++m) {
      units.col(m) = gaussian_unit(inputs, shares.row(m).transpose().cwiseProduct(weights), options.smoothing);
    }
    shares = units.transpose() * terms;
    for (Eigen::Index n = 0; n < shares.cols(); ++n) softmax({&shares(0, n), static_cast<std::size_t>(shares.rows())});
  }
  return units;
}

double penalised_loss(const MatrixXd& units, int components, const MatrixXd& terms, const Examples& examples,
                      double decay, std::span<double> gradient) {
  const double total = as_vector(examples.weights).sum();
  MatrixXd errors = units.transpose() * terms;
  std::vector<double> own(components);
  double loss = 0;
  for (int n = 0; n < examples.size(); ++n) {
    const std::span<double> outputs(&errors(0, n), errors.rows());
    const std::span<double> of_class = outputs.subspan(examples.classes[n] * components, components);
    const double weight = examples.weights[n] / total;
    std::ranges::copy(of_class, own.begin());
    loss += weight * (softmax(outputs) - softmax(own));
    for (int m = 0; m < components; ++m) of_class[m] -= own[m];
    for (double& output : outputs) output *= weight;
  }
  // Measured from the mean unit, the penalty does not favour the class that happens to be last. Biases go free.
  MatrixXd spread = units.colwise() - VectorXd(units.rowwise().mean());
  spread.row(0).setZero();
  MatrixXd slope = terms * errors.transpose();
  slope += decay * spread;
  slope.col(slope.cols() - 1).setZero();
  std::copy_n(slope.data(), slope.size(), gradient.begin());
  return loss + decay * spread.squaredNorm() / 2;
}

}  // namespace

Llgmn Llgmn::fit(const Examples& examples, int classes, const Options& options) {
  const MatrixXd inputs = as_columns(examples.inputs);
  const double total = as_vector(examples.weights).sum();
  const int curved = std::min(options.curved, examples.inputs.columns);
  MatrixXd units = MatrixXd::Zero(expanded_size(inputs.rows(), curved), classes * options.components);
  units.row(0).setConstant(never);
  for (int k = 0; k < classes; ++k) {
    Examples own;
    for (int n = 0; n < examples.size(); ++n) {
      if (examples.classes[n] == k) own.add(examples.inputs[n].first(curved), k, examples.weights[n] / total);
    }
    if (own.size() == 0) continue;
    units.block(0, k * options.components, expanded_size(curved, curved), options.components) =
        mixture_units(as_columns(own.inputs), as_vector(own.weights), options);
  }
  units.colwise() -= VectorXd(units.col(units.cols() - 1));

  Llgmn network{options.components, curved, matrix_of_columns(units)};
  const MatrixXd terms = expand(inputs, curved);
  minimise(
      [&](std::span<const double> point, std::span<double> gradient) {
        std::ranges::copy(point, units.data());
        return penalised_loss(units, options.components, terms, examples, options.decay, gradient);
      },
      network.weights.values, options.steps);
  return network;
}

double Llgmn::loss(const Examples& examples, double decay, std::span<double> gradient) const {
  return penalised_loss(as_columns(weights), components, expand(as_columns(examples.inputs), curved), examples, decay,
                        gradient);
}

void Llgmn::posterior(std::span<const double> input, std::span<double> result) const {
  for (int k = 0; k < classes(); ++k) {
    for (int m = 0; m < components; ++m) {
      const double* weight = weights[k * components + m].data();
      double activation = *weight++;
      for (const double value : input.first(curved)) activation += *weight++ * value;
      for (int i = 0; i < curved; ++i) {
        for (int j = i; j < curved; ++j) activation += *weight++ * input[i] * input[j];
      }
      for (const double value : input.subspan(curved)) activation += *weight++ * value;
      result[k] = m == 0 ? activation
                         : std::max(result[k], activation) + std::log1p(std::exp(-std::abs(result[k] - activation)));
    }
  }
  softmax(result.first(classes()));
}

double entropy(std::span<const double> posterior) {
  double sum = 0;
  for (const double share : posterior) sum -= share > 0 ? share * std::log(share) : 0;
  return sum;
}

}  // namespace hohoemi
