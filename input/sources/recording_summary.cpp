#include "input/sources/recording_summary.h"

#include <algorithm>

#include "core/error.h"
#include "core/strings.h"
#include "core/translate.h"

namespace hohoemi {
namespace {

void add_advice(RecordingSummary& summary) {
  RecordingFacts& facts = summary.facts;
  if (const auto doubt = rate_doubt(facts.rate)) facts.notes.push_back(tr("Before use: {}", *doubt));
  if (summary.channels.size() > max_channels) {
    facts.notes.push_back(tr("The recognizer takes at most {} channels. Pick them with --channels.", max_channels));
  }
  std::vector<std::string> flat;
  for (std::size_t index = 0; index < summary.channels.size(); ++index) {
    if (summary.channels[index].least == summary.channels[index].most) flat.push_back(facts.channel_names[index]);
  }
  if (!flat.empty()) facts.notes.push_back(tr("These channels never change: {}.", join(flat, ", ")));
}

}  // namespace

RecordingSummary summarize_recording(const std::filesystem::path& file, const SourceOptions& options) {
  RecordingReader reader(file, options, RecordingReader::Use::inspection);
  RecordingSummary summary{reader.facts()};
  int last_label = Recording::rest;
  for (LabelledBlock block; reader.read(block);) {
    if (summary.samples == 0) {
      for (const double first : block.samples[0]) summary.channels.push_back({first, first, first});
    }
    summary.samples += block.samples.size();
    for (std::size_t at = 0; at < block.samples.values.size(); ++at) {
      ChannelSummary& channel = summary.channels[at % summary.channels.size()];
      const double value = block.samples.values[at];
      channel = {channel.first, std::min(channel.least, value), std::max(channel.most, value), channel.mean + value};
    }
    summary.motions.resize(reader.motions().size());
    for (const int label : block.labels) {
      if (label != Recording::rest) {
        ++summary.motions[label].samples;
        summary.motions[label].trials += label != last_label ? 1 : 0;
      }
      last_label = label;
    }
  }
  if (summary.samples == 0) throw Error(file.string() + ": " + tr("it has no rows of samples."));
  for (ChannelSummary& channel : summary.channels) channel.mean /= static_cast<double>(summary.samples);
  for (std::size_t at = 0; at < summary.motions.size(); ++at) summary.motions[at].name = reader.motions()[at];
  add_advice(summary);
  return summary;
}

}  // namespace hohoemi
