#include "core/recognition/svm_classifier.h"

#include <svm.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <memory>
#include <mutex>
#include <optional>

#include "core/signal/statistics.h"

namespace hohoemi {
namespace {

struct FreeSvm {
  void operator()(svm_model* model) const { svm_free_and_destroy_model(&model); }
};
using SvmModel = std::unique_ptr<svm_model, FreeSvm>;

double squared_distance(std::span<const double> a, std::span<const double> b) {
  double sum = 0;
  for (std::size_t i = 0; i < a.size(); ++i) sum += (a[i] - b[i]) * (a[i] - b[i]);
  return sum;
}

/// The kernel between all examples, in LIBSVM's precomputed form: each row starts with its number, from 1.
class Kernel {
 public:
  explicit Kernel(const Examples& examples)
      : examples_(&examples), width_(examples.size() + 2), nodes_(examples.size() * width_) {}

  void compute(double gamma) {
    for (int i = 0; i < examples_->size(); ++i) {
      row(i)[0] = {0, i + 1.0};
      row(i)[width_ - 1] = {-1, 0};
      for (int j = 0; j <= i; ++j) {
        const double value = std::exp(-gamma * squared_distance(examples_->inputs[i], examples_->inputs[j]));
        row(i)[j + 1] = {j + 1, value};
        row(j)[i + 1] = {i + 1, value};
      }
    }
  }

  svm_node* row(int example) { return &nodes_[example * width_]; }

  /// The model points into this kernel.
  SvmModel train(double cost, std::span<const int> folds = {}, int without = 0) {
    static std::once_flag silenced;
    std::call_once(silenced, [] { svm_set_print_string_function([](const char*) {}); });
    std::vector<double> classes;
    std::vector<svm_node*> rows;
    for (int i = 0; i < examples_->size(); ++i) {
      if (!folds.empty() && folds[i] == without) continue;
      classes.push_back(examples_->classes[i]);
      rows.push_back(row(i));
    }
    const svm_problem problem{static_cast<int>(rows.size()), classes.data(), rows.data()};
    const svm_parameter parameter{
        .svm_type = C_SVC, .kernel_type = PRECOMPUTED, .cache_size = 100, .eps = 1e-3, .C = cost, .shrinking = 0};
    return SvmModel(svm_train(&problem, &parameter));
  }

 private:
  const Examples* examples_;
  std::size_t width_;
  std::vector<svm_node> nodes_;
};

bool cost_binds(const svm_model& model) {
  return std::any_of(model.sv_coef, model.sv_coef + model.nr_class - 1, [&](const double* row) {
    return std::any_of(row, row + model.l, [&](double value) { return std::abs(value) >= model.param.C; });
  });
}

}  // namespace

std::vector<SvmParameters> svm_grid() {
  std::vector<SvmParameters> grid;
  for (int gamma = -5; gamma <= 0; ++gamma) {
    for (int cost = 1; cost <= 8; ++cost) grid.push_back({std::exp2(gamma), std::exp2(cost)});
  }
  return grid;
}

std::vector<int> svm_folds_of(const Examples& examples) {
  std::map<int, int> totals;
  std::map<int, int> seen;
  for (const int own : examples.classes) ++totals[own];
  std::vector<int> folds(examples.size());
  std::ranges::transform(examples.classes, folds.begin(),
                         [&](int own) { return seen[own]++ * svm_folds / totals[own]; });
  return folds;
}

SvmParameters search_svm_grid(const Examples& scaled) {
  const std::vector<int> folds = svm_folds_of(scaled);
  Kernel kernel(scaled);
  double gamma = 0;
  std::array<std::optional<int>, svm_folds> settled;  // The errors of a fold at every greater C.
  SvmParameters best;
  int fewest = scaled.size() + 1;
  const auto search = [&](const auto& wanted) {
    gamma = 0;
    for (const SvmParameters& point : svm_grid()) {
      if (fewest == 0 || !wanted(point)) continue;
      if (point.gamma != gamma) {
        kernel.compute(gamma = point.gamma);
        settled = {};
      }
      int errors = 0;
      for (const std::optional<int>& known : settled) errors += known.value_or(0);
      for (int fold = 0; fold < svm_folds && errors < fewest; ++fold) {
        if (settled[fold]) continue;
        const SvmModel model = kernel.train(point.cost, folds, fold);
        int wrong = 0;
        for (int i = 0; i < scaled.size(); ++i) {
          if (folds[i] == fold && svm_predict(model.get(), kernel.row(i)) != scaled.classes[i]) ++wrong;
        }
        if (!cost_binds(*model)) settled[fold] = wrong;
        errors += wrong;
      }
      if (errors >= fewest) continue;
      fewest = errors;
      best = point;
    }
  };
  const auto coarse = [](const SvmParameters& point) {
    return std::ilogb(point.gamma) % 2 != 0 && std::ilogb(point.cost) % 2 != 0;
  };
  search(coarse);
  search([&, centre = best](const SvmParameters& point) {
    return !coarse(point) && std::abs(std::ilogb(point.gamma / centre.gamma)) <= 1 &&
           std::abs(std::ilogb(point.cost / centre.cost)) <= 1;
  });
  return best;
}

SvmClassifier SvmClassifier::fit(const Examples& examples, const SvmParameters* known) {
  SvmClassifier classifier;
  const int size = examples.inputs.columns;
  for (int i = 0; i < size; ++i) {
    std::vector<double> values(examples.size());
    for (int n = 0; n < examples.size(); ++n) values[n] = examples.inputs[n][i];
    const double centre = mean(values);
    for (double& value : values) value -= centre;
    const double deviation = norm(values) / std::sqrt(examples.size());
    classifier.origin.push_back(centre);
    // Two examples then lie about as far apart for any number of channels, which is what the grid of γ suits.
    classifier.gains.push_back(deviation > 1e-12 * std::abs(centre) + 1e-30 ? 1 / (deviation * std::sqrt(size)) : 0);
  }
  const Examples inputs = classifier.scaled(examples);
  classifier.parameters = known != nullptr ? *known : search_svm_grid(inputs);

  Kernel kernel(inputs);
  kernel.compute(classifier.parameters.gamma);
  const SvmModel model = kernel.train(classifier.parameters.cost);
  const int classes = model->nr_class;
  classifier.labels.assign(model->label, model->label + classes);
  classifier.counts.assign(model->nSV, model->nSV + classes);
  classifier.biases.assign(model->rho, model->rho + classes * (classes - 1) / 2);
  for (int k = 0; k + 1 < classes; ++k) {
    classifier.coefficients.append({model->sv_coef[k], static_cast<std::size_t>(model->l)});
  }
  for (int i = 0; i < model->l; ++i) classifier.support.append(inputs.inputs[model->sv_indices[i] - 1]);
  return classifier;
}

Examples SvmClassifier::scaled(Examples examples) const {
  for (int n = 0; n < examples.size(); ++n) {
    for (std::size_t i = 0; i < origin.size(); ++i)
      examples.inputs[n][i] = (examples.inputs[n][i] - origin[i]) * gains[i];
  }
  return examples;
}

int SvmClassifier::classify(std::span<const double> features, std::span<double> scratch) const {
  const std::span<double> input = scratch.first(origin.size());
  const std::span<double> kernels = scratch.subspan(input.size(), support.rows());
  const std::span<double> votes = scratch.subspan(input.size() + kernels.size(), labels.size());
  for (std::size_t i = 0; i < input.size(); ++i) input[i] = (features[i] - origin[i]) * gains[i];
  for (int i = 0; i < support.rows(); ++i)
    kernels[i] = std::exp(-parameters.gamma * squared_distance(input, support[i]));
  std::ranges::fill(votes, 0);
  std::size_t pair = 0;
  for (int a = 0, a_start = 0; a < std::ssize(labels); a_start += counts[a++]) {
    for (int b = a + 1, b_start = a_start + counts[a]; b < std::ssize(labels); b_start += counts[b++]) {
      const double sum = dot(kernels.subspan(a_start, counts[a]), coefficients[b - 1].subspan(a_start)) +
                         dot(kernels.subspan(b_start, counts[b]), coefficients[a].subspan(b_start));
      ++votes[sum > biases[pair++] ? a : b];
    }
  }
  return labels[index_of_max(votes)];
}

}  // namespace hohoemi
