#include "core/recognition/minimise.h"

#include <deque>

#include "core/signal/statistics.h"

namespace hohoemi {
namespace {

/// One past step, and how the gradient changed over it.
struct Secant {
  std::vector<double> step;
  std::vector<double> change;
  double curvature = 0;
};

void add_multiple(std::vector<double>& to, double factor, std::span<const double> values) {
  for (std::size_t i = 0; i < to.size(); ++i) to[i] += factor * values[i];
}

/// The estimated inverse Hessian times the gradient.
std::vector<double> newton_step(const std::deque<Secant>& history, std::vector<double> step) {
  std::vector<double> shares(history.size());
  for (std::size_t i = history.size(); i-- > 0;) {
    shares[i] = dot(history[i].step, step) / history[i].curvature;
    add_multiple(step, -shares[i], history[i].change);
  }
  const double scale = history.empty() ? 1 / (1 + norm(step))
                                       : history.back().curvature / dot(history.back().change, history.back().change);
  for (double& value : step) value *= scale;
  for (std::size_t i = 0; i < history.size(); ++i) {
    add_multiple(step, shares[i] - dot(history[i].change, step) / history[i].curvature, history[i].step);
  }
  return step;
}

}  // namespace

void minimise(const Objective& objective, std::vector<double>& point, int steps) {
  constexpr std::size_t memory = 12;
  std::deque<Secant> history;
  std::vector<double> gradient(point.size());
  double value = objective(point, gradient);
  for (int step = 0; step < steps && norm(gradient) > 1e-5; ++step) {
    const std::vector<double> uphill = newton_step(history, gradient);
    Secant secant{{}, gradient};
    double next = 0;
    for (double length = 1;; length /= 2) {
      if (length < 1e-9) return;
      secant.step = point;
      add_multiple(secant.step, -length, uphill);
      next = objective(secant.step, secant.change);
      if (next <= value - 1e-4 * length * dot(gradient, uphill)) break;
    }
    // So far the secant has held the new point and gradient themselves.
    std::swap(point, secant.step);
    std::swap(gradient, secant.change);
    for (std::size_t i = 0; i < point.size(); ++i) {
      secant.step[i] = point[i] - secant.step[i];
      secant.change[i] = gradient[i] - secant.change[i];
    }
    secant.curvature = dot(secant.step, secant.change);
    if (secant.curvature > 1e-18) history.push_back(std::move(secant));
    if (history.size() > memory) history.pop_front();
    if (value - next < 1e-7 * std::abs(value)) return;
    value = next;
  }
}

}  // namespace hohoemi
