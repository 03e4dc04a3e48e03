#include "input/sources/channel_choice.h"

#include <algorithm>
#include <numeric>

#include "core/error.h"
#include "core/strings.h"
#include "core/translate.h"

namespace hohoemi {

std::vector<int> channel_list(std::string_view list) {
  constexpr int highest = 1024;
  const auto wrong = [&] {
    return Error(tr("--channels takes different numbers counted from 1, such as 1,3,5-8, not \"{}\".", list));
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

std::vector<int> chosen_channels(const std::string& name, int available, const SourceOptions& options, int most) {
  std::vector<int> channels = options.channels;
  for (const int channel : channels) {
    if (channel >= 0 && channel < available) continue;
    throw Error(tr("{}: there is no channel {}; the last is {}. Correct --channels.", name, channel + 1, available));
  }
  if (channels.empty()) {
    channels.resize(available);
    std::iota(channels.begin(), channels.end(), 0);
  }
  if (std::ssize(channels) <= most) return channels;
  throw Error(tr("{}: {} channels are more than the {} that the recognizer takes. Pick some, as in --channels 1-4.",
                 name, channels.size(), most));
}

void copy_channels(const SampleBlock& from, const std::vector<int>& channels, SampleBlock& to) {
  to.channels = static_cast<int>(channels.size());
  to.values.clear();
  for (std::size_t sample = 0; sample < from.size(); ++sample) {
    for (const int channel : channels) to.values.push_back(from[sample][channel]);
  }
}

}  // namespace hohoemi
