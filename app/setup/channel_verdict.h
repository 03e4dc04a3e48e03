#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/signal/samples.h"
#include "core/signal_time.h"

namespace hohoemi::setup {

enum class ChannelVerdict {
  waiting,  ///< Nothing is wrong so far, but no motion has shown either.
  good,     ///< A motion stands well clear of the noise.
  flat,
  noisy,
  clipped,
  hum,  ///< Mains, at 50 or 60 Hz.
};

/// The signal that a verdict looks back on. Where no motion stands out for this long, the channel is noisy.
inline constexpr Duration verdict_span = 15s;

/// A verdict for each channel, whatever its unit.
std::vector<ChannelVerdict> judge_channels(const SampleBlock& recent, double rate);

/// A word for the verdict, and a sentence on what to do; translated.
std::string verdict_word(ChannelVerdict verdict);
std::string verdict_advice(ChannelVerdict verdict);

}  // namespace hohoemi::setup
