#include "app/cli/source_options.h"

#include <algorithm>

#include "core/strings.h"
#include "core/translate.h"

namespace hohoemi {
namespace {

/// "1,3,5-8" as numbers counted from 0.
std::vector<int> channel_list(const std::string& list) {
  constexpr int highest = 1024;
  const auto wrong = [&] {
    return UsageError(tr("--channels takes different numbers counted from 1, such as 1,3,5-8, not \"{}\".", list));
  };
  std::vector<int> channels;
  for (const std::string& item : split(list, ',')) {
    const auto dash = item.find('-');
    const auto first = to_int(trim(item.substr(0, dash)));
    const auto last = dash == std::string::npos ? first : to_int(trim(item.substr(dash + 1)));
    if (!first || !last || *first < 1 || *last < *first || *last > highest) throw wrong();
    for (int channel = *first - 1; channel < *last; ++channel) {
      if (std::ranges::find(channels, channel) != channels.end()) throw wrong();
      channels.push_back(channel);
    }
  }
  if (channels.empty()) throw wrong();
  return channels;
}

}  // namespace

std::vector<CliOption> with_source_options(std::vector<CliOption> options) {
  options.push_back({"--rate", "Samples a second, for a file or a sensor that does not say"});
  options.push_back({"--channels", "The channels to use, counted from 1, such as 1,3,5-8"});
  return options;
}

SourceOptions source_options(const Invocation& invocation) {
  SourceOptions options;
  options.rate = invocation.number("--rate", 1, 384'000);
  if (invocation.has("--channels")) options.channels = channel_list(invocation.text("--channels"));
  return options;
}

}  // namespace hohoemi
