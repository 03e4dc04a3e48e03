#pragma once

#include <svm.h>

#include "core/recognition/svm_classifier.h"

namespace hohoemi::test {

/// LIBSVM used in the ordinary way, with its own RBF kernel and its defaults: the reference for ours.
class PlainSvm {
 public:
  explicit PlainSvm(Examples examples) : examples_(std::move(examples)), nodes_(nodes_of(examples_)) {
    svm_set_print_string_function([](const char*) {});
  }

  /// Over all folds.
  int errors_at(const SvmParameters& point) {
    const std::vector<int> folds = svm_folds_of(examples_);
    int errors = 0;
    for (int fold = 0; fold < svm_folds; ++fold) {
      svm_model* model = train(point, folds, fold);
      for (int n = 0; n < examples_.size(); ++n) {
        if (folds[n] == fold && svm_predict(model, nodes_[n].data()) != examples_.classes[n]) ++errors;
      }
      svm_free_and_destroy_model(&model);
    }
    return errors;
  }

  /// The fewest errors at any point of the grid.
  int search() {
    int fewest = examples_.size();
    for (const SvmParameters& point : svm_grid()) fewest = std::min(fewest, errors_at(point));
    return fewest;
  }

  std::vector<int> classify(const SvmParameters& point, const Examples& unseen) {
    svm_model* model = train(point, svm_folds_of(examples_), -1);
    std::vector<int> classes;
    for (const auto& row : nodes_of(unseen)) classes.push_back(static_cast<int>(svm_predict(model, row.data())));
    svm_free_and_destroy_model(&model);
    return classes;
  }

 private:
  static std::vector<std::vector<svm_node>> nodes_of(const Examples& examples) {
    std::vector<std::vector<svm_node>> nodes(examples.size());
    for (int n = 0; n < examples.size(); ++n) {
      for (int i = 0; i < examples.inputs.columns; ++i) nodes[n].push_back({i + 1, examples.inputs[n][i]});
      nodes[n].push_back({-1, 0});
    }
    return nodes;
  }

  svm_model* train(const SvmParameters& point, const std::vector<int>& folds, int without) {
    std::vector<double> classes;
    std::vector<svm_node*> rows;
    for (int n = 0; n < examples_.size(); ++n) {
      if (folds[n] == without) continue;
      classes.push_back(examples_.classes[n]);
      rows.push_back(nodes_[n].data());
    }
    const svm_problem problem{static_cast<int>(rows.size()), classes.data(), rows.data()};
    const svm_parameter parameter{.svm_type = C_SVC,
                                  .kernel_type = RBF,
                                  .gamma = point.gamma,
                                  .cache_size = 100,
                                  .eps = 1e-3,
                                  .C = point.cost,
                                  .shrinking = 1};
    return svm_train(&problem, &parameter);
  }

  Examples examples_;
  std::vector<std::vector<svm_node>> nodes_;
};

}  // namespace hohoemi::test
