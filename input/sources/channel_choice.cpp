#include "input/sources/channel_choice.h"

#include <numeric>

#include "core/error.h"
#include "core/translate.h"

namespace hohoemi {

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
