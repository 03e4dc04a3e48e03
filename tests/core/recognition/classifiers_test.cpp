#include <gtest/gtest.h>

#include <array>
#include <cmath>

#include "core/recognition/llgmn.h"
#include "core/recognition/svm_classifier.h"
#include "core/signal/noise.h"
#include "core/signal/statistics.h"
#include "tests/core/recognition/plain_svm_search.h"

namespace hohoemi {
namespace {

/// Two classes of two unit Gaussians each, alternating along a line: no single Gaussian fits either.
constexpr std::array<double, 4> stripe_centres{-4.5, -1.5, 1.5, 4.5};

Examples stripes(int count, std::uint32_t seed) {
  Noise noise(seed);
  Examples examples;
  for (int n = 0; n < count; ++n) {
    examples.add(std::array{stripe_centres[n % 4] + noise.normal(), noise.normal()}, n % 2);
  }
  return examples;
}

double true_posterior(std::span<const double> input) {
  std::array<double, 2> densities{};
  for (int i = 0; i < 4; ++i) densities[i % 2] += std::exp(-std::pow(input[0] - stripe_centres[i], 2) / 2);
  return densities[1] / (densities[0] + densities[1]);
}

template <typename Classify>
double share_right(const Examples& examples, const Classify& classify) {
  double right = 0;
  for (int n = 0; n < examples.size(); ++n) right += classify(examples.inputs[n]) == examples.classes[n] ? 1 : 0;
  return right / examples.size();
}

double network_right(const Examples& examples, const Llgmn& network) {
  std::vector<double> posterior(network.classes());
  return share_right(examples, [&](std::span<const double> input) {
    network.posterior(input, posterior);
    return index_of_max(posterior);
  });
}

TEST(Llgmn, HasTheGradientThatDifferencesGive) {
  Noise noise(2);
  Examples examples;
  for (int n = 0; n < 60; ++n) {
    examples.add(std::array{noise.normal(), noise.normal(), noise.normal()}, n % 3, noise.uniform());
  }
  for (const int curved : {3, 2}) {
    Llgmn network = Llgmn::fit(examples, 3, {.components = 2, .curved = curved, .smoothing = 1, .steps = 0});
    std::vector<double>& weights = network.weights.values;
    const std::size_t free = weights.size() - network.weights.columns;
    for (std::size_t i = 0; i < free; ++i) weights[i] += 0.3 * noise.normal();
    std::vector<double> gradient(weights.size());
    std::vector<double> unused(weights.size());
    network.loss(examples, 0.01, gradient);
    for (std::size_t i = 0; i < free; ++i) {
      weights[i] += 1e-5;
      const double above = network.loss(examples, 0.01, unused);
      weights[i] -= 2e-5;
      const double below = network.loss(examples, 0.01, unused);
      weights[i] += 1e-5;
      ASSERT_NEAR(gradient[i], (above - below) / 2e-5, 1e-7) << "weight " << i;
    }

    double cross_entropy = 0;
    std::array<double, 3> posterior{};
    for (int n = 0; n < examples.size(); ++n) {
      network.posterior(examples.inputs[n], posterior);
      cross_entropy -= examples.weights[n] * std::log(posterior[examples.classes[n]]);
    }
    EXPECT_NEAR(network.loss(examples, 0, unused), cross_entropy / (60 * mean(examples.weights)), 1e-9);
  }
}

TEST(Llgmn, ReachesTheBayesRateWhereOneGaussianCannot) {
  const Examples taught = stripes(2000, 1);
  const Examples unseen = stripes(20000, 2);
  const double bayes = share_right(unseen, [](std::span<const double> x) { return true_posterior(x) > 0.5 ? 1 : 0; });
  ASSERT_NEAR(bayes, 0.9, 0.01);
  EXPECT_GT(network_right(unseen, Llgmn::fit(taught, 2, {.components = 2})), bayes - 0.005);
  EXPECT_LT(network_right(unseen, Llgmn::fit(taught, 2, {.components = 1})), bayes - 0.15);
}

TEST(Llgmn, ImprovesOnItsStartAndKeepsTheLastUnitAtZero) {
  const Examples taught = stripes(400, 1);
  const Llgmn start = Llgmn::fit(taught, 2, {.smoothing = 3, .steps = 0});
  const Llgmn trained = Llgmn::fit(taught, 2, {.smoothing = 3});
  std::vector<double> gradient(start.weights.values.size());
  EXPECT_LT(trained.loss(taught, 0, gradient), 0.7 * start.loss(taught, 0, gradient));
  EXPECT_EQ(norm(trained.weights[3]), 0);
  EXPECT_EQ(trained.weights.values, Llgmn::fit(taught, 2, {.smoothing = 3}).weights.values);
}

TEST(Llgmn, NeverPicksAClassWithoutExamples) {
  const Llgmn network = Llgmn::fit(stripes(200, 1), 3, {});
  std::array<double, 3> posterior{};
  network.posterior(std::array{0.0, 0.0}, posterior);
  EXPECT_EQ(posterior[2], 0);
  EXPECT_NEAR(entropy(posterior), std::log(2), 0.1);
}

Examples three_clouds(int count, std::uint32_t seed) {
  Noise noise(seed);
  Examples examples;
  for (int n = 0; n < count; ++n) {
    const double angle = 6.3 * noise.uniform();
    const double radius = 1 + n % 3 + 0.25 * noise.normal();
    examples.add(std::array{radius * std::cos(angle), radius * std::sin(angle), 7.0}, 2 - n % 3);
  }
  return examples;
}

TEST(SvmClassifier, DoesAsWellAsAPlainLibsvmSearch) {
  const Examples examples = three_clouds(150, 1);
  EXPECT_EQ(svm_grid().size(), 48);
  test::PlainSvm plain(examples);
  const int fewest = plain.search();
  EXPECT_LE(plain.errors_at(search_svm_grid(examples)), fewest + 2);
  EXPECT_GT(plain.errors_at(svm_grid().front()), fewest + 2) << "the choice must matter";
}

TEST(SvmClassifier, ClassifiesAsLibsvmDoes) {
  const Examples examples = three_clouds(150, 1);
  const SvmClassifier classifier = SvmClassifier::fit(examples);
  const Examples unseen = three_clouds(300, 2);
  const std::vector<int> expected =
      test::PlainSvm(classifier.scaled(examples)).classify(classifier.parameters, classifier.scaled(unseen));
  std::vector<double> scratch(classifier.scratch_size());
  const auto classify = [&](std::span<const double> input) { return classifier.classify(input, scratch); };
  EXPECT_GT(share_right({unseen.inputs, expected}, classify), 0.99);
  EXPECT_GT(share_right(unseen, classify), 0.88);
}

}  // namespace
}  // namespace hohoemi
