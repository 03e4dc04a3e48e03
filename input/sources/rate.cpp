#include "input/sources/rate.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace hohoemi {
namespace {

double usual_rate(double rate) {
  constexpr std::array<double, 21> usual{100, 125, 128,  200,  250,  256,  300,  1000.0 / 3, 400,  500,   512,
                                         600, 800, 1000, 1024, 2000, 2048, 2500, 4000,       5000, 10'000};
  const double nearest = std::ranges::min(usual, {}, [&](double other) { return std::abs(other / rate - 1); });
  return std::abs(nearest / rate - 1) < 0.015 ? nearest : std::max(1.0, std::round(rate));
}

}  // namespace

std::optional<double> rate_of_stamps(std::span<const double> seconds) {
  if (seconds.size() < 2) return std::nullopt;
  const auto count = static_cast<double>(seconds.size());
  const double middle = (count - 1) / 2;
  const double spread = count * (count * count - 1) / 12;
  double mean = 0;
  double period = 0;
  for (std::size_t row = 0; row < seconds.size(); ++row) {
    mean += (seconds[row] - seconds[0]) / count;
    period += (seconds[row] - seconds[0]) * (static_cast<double>(row) - middle) / spread;
  }
  if (!(period > 1e-9 && period < 1e9)) return std::nullopt;
  double worst = 0;
  for (std::size_t row = 0; row < seconds.size(); ++row) {
    const double fitted = mean + period * (static_cast<double>(row) - middle);
    worst = std::max(worst, std::abs(seconds[row] - seconds[0] - fitted));
  }
  const double rate = 1 / period;
  const double doubt = rate * std::max(1e-7, worst / (period * count));
  if (rate >= 1 && std::abs(rate - std::round(rate)) <= doubt) return std::round(rate);
  const double scale = std::pow(10, 7 - std::floor(std::log10(rate)));
  return std::round(rate * scale) / scale;
}

std::optional<double> rate_of_arrivals(std::span<const Arrival> arrivals) {
  const auto slope = [](const Arrival& from, const Arrival& to) {
    return (to.samples - from.samples) / (to.seconds - from.seconds);
  };
  std::vector<Arrival> hull;
  for (const Arrival& arrival : arrivals) {
    if (!hull.empty() && arrival.seconds <= hull.back().seconds) hull.pop_back();
    while (hull.size() > 1 && slope(hull[hull.size() - 2], hull.back()) <= slope(hull.back(), arrival)) hull.pop_back();
    hull.push_back(arrival);
  }
  if (hull.size() < 2) return std::nullopt;
  const double middle = (hull.front().seconds + hull.back().seconds) / 2;
  const auto after =
      std::find_if(hull.begin() + 1, hull.end(), [&](const Arrival& at) { return at.seconds >= middle; });
  const double rate = slope(after[-1], *after);
  return rate > 0 ? std::optional(usual_rate(rate)) : std::nullopt;
}

}  // namespace hohoemi
