#include "app/setup/channel_verdict.h"

#include <array>
#include <complex>
#include <numbers>

#include "core/signal/statistics.h"
#include "core/translate.h"

namespace hohoemi::setup {
namespace {

/// Measured on tenths of a second, which hold whole cycles of both 50 and 60 Hz.
struct ChannelFacts {
  double floor = 0;      ///< The RMS of a quiet stretch.
  double peak = 0;       ///< That of the liveliest.
  double hum_share = 0;  ///< Of a typical stretch's power.
  bool flat = true;
  bool clipped = false;
};

double mains_share(std::span<const double> stretch, double rate) {
  double strongest = 0;
  for (const double hertz : {50.0, 60.0}) {
    if (rate < 2.2 * hertz) continue;
    const std::complex<double> turn = std::polar(1.0, 2 * std::numbers::pi * hertz / rate);
    std::complex<double> sum;
    for (const double value : stretch) sum = sum * turn + value;
    strongest = std::max(strongest, 2 * std::norm(sum) / stretch.size());
  }
  const double energy = dot(stretch, stretch);
  return energy > 0 ? strongest / energy : 0;
}

/// Whether it stays at a limit far from its resting value, which is 0. A converter's last bit does that too, but by
/// steps as large as the whole range.
bool stays_at_limit(std::span<const double> values, double rate) {
  const auto [least, most] = std::ranges::minmax(values);
  double finest_step = most - least;
  int stays = 0;
  for (std::size_t i = 1; i < values.size(); ++i) {
    const double step = std::abs(values[i] - values[i - 1]);
    if (step > 0) finest_step = std::min(finest_step, step);
    const bool at_limit = (values[i] == least || values[i] == most) && std::abs(values[i]) > 0.2 * (most - least);
    if (at_limit && step == 0) ++stays;
  }
  return most - least > 16 * finest_step && stays > std::max(3.0, 0.03 * rate);
}

ChannelFacts facts_of(const SampleBlock& recent, int channel, double rate) {
  std::vector<double> values;
  for (std::size_t i = 0; i < recent.size(); ++i) {
    if (std::isfinite(recent[i][channel])) values.push_back(recent[i][channel]);
  }
  const double centre = median(values);
  for (double& value : values) value -= centre;
  const std::size_t length = std::max(5L, std::lround(rate / 10));
  std::vector<double> levels;
  std::vector<double> shares;
  for (std::size_t start = 0; start + length <= values.size(); start += length) {
    const auto stretch = std::span(values).subspan(start, length);
    levels.push_back(norm(stretch) / std::sqrt(length));
    shares.push_back(mains_share(stretch, rate));
  }
  if (levels.empty()) return {};
  const double peak = std::ranges::max(levels);
  return {quantile(levels, 0.25), peak, median(shares), peak == 0, stays_at_limit(values, rate)};
}

struct VerdictText {
  std::string_view word;
  std::string_view advice;
};

constexpr auto verdict_texts = std::to_array<VerdictText>(
    {{N_("Waiting"), N_("Ask the user to make a motion.")},
     {N_("Good"), N_("Motions show clearly.")},
     {N_("No signal"), N_("If a motion leaves the line flat, check the cable.")},
     {N_("Noisy"), N_("No motion stands out. Ask for one, or fit the sensor more firmly.")},
     {N_("Too strong"), N_("The signal goes off the scale. Loosen the sensor, or turn its amplifier down.")},
     {N_("Mains hum"), N_("Keep the cable away from power cords, and check the contact with the skin.")}});

}  // namespace

std::vector<ChannelVerdict> judge_channels(const SampleBlock& recent, double rate) {
  std::vector<ChannelVerdict> verdicts(recent.channels, ChannelVerdict::waiting);
  const double seconds = recent.size() / rate;
  if (seconds < 1) return verdicts;
  std::vector<ChannelFacts> facts;
  double quietest = HUGE_VAL;
  for (int channel = 0; channel < recent.channels; ++channel) {
    facts.push_back(facts_of(recent, channel, rate));
    if (facts.back().floor > 0) quietest = std::min(quietest, facts.back().floor);
  }
  const bool waited = seconds > 0.95 * to_seconds(verdict_span);
  std::ranges::transform(facts, verdicts.begin(), [&](const ChannelFacts& channel) {
    if (channel.flat) return ChannelVerdict::flat;
    if (channel.clipped) return ChannelVerdict::clipped;
    if (channel.hum_share > 0.6 && channel.peak < 8 * channel.floor) return ChannelVerdict::hum;
    if (channel.peak > 3 * channel.floor) return ChannelVerdict::good;
    return waited || channel.floor > 6 * quietest ? ChannelVerdict::noisy : ChannelVerdict::waiting;
  });
  return verdicts;
}

std::string verdict_word(ChannelVerdict verdict) { return tr(verdict_texts.at(static_cast<int>(verdict)).word); }
std::string verdict_advice(ChannelVerdict verdict) { return tr(verdict_texts.at(static_cast<int>(verdict)).advice); }

}  // namespace hohoemi::setup
