#include "input/sources/recording_file.h"

#include <algorithm>
#include <fstream>
#include <limits>

#include "core/error.h"
#include "core/translate.h"
#include "input/sources/channel_choice.h"
#include "input/sources/decimator.h"
#include "input/sources/sample_file.h"

namespace hohoemi {
namespace {

/// Below this, a time column is far likelier to be in another unit than the recording is to be so slow.
constexpr double least_likely_rate = 20;
constexpr double greatest_file_rate = 1e6;

/// By what the file holds, whatever its name. A pipe cannot be read twice, and is taken for text.
std::unique_ptr<SampleFile> open_samples(const std::filesystem::path& file, const SourceOptions& options) {
  std::string start(256, '\0');
  std::error_code ignored;
  if (std::filesystem::is_regular_file(file, ignored)) std::ifstream(file, std::ios::binary).read(start.data(), 256);
  const bool is_one_line = start.find_first_of("\r\n") == std::string::npos;
  if ((start.starts_with("0       ") && is_one_line) || start.starts_with("\377BIOSEMI")) return open_edf_samples(file);
  for (const char* mark : {"RIFF", "RF64", "fLaC"}) {
    if (start.starts_with(mark)) return open_sound_samples(file);
  }
  if (start.starts_with("PK\3\4") || start.starts_with("\xD0\xCF\x11\xE0")) {
    throw Error(tr("{}: this is a workbook or an archive. Open it, and save the table as CSV.", file.string()));
  }
  return open_text_samples(file, options.rate);
}

}  // namespace

std::optional<std::string> rate_doubt(double rate) {
  if (rate <= 0) return tr("it does not say its sample rate. Give it, as in --rate 1000.");
  if (rate >= least_likely_rate && rate <= greatest_file_rate) return std::nullopt;
  return tr(
      "it seems to have {:.6g} samples a second. If its times are not seconds, put the unit in the header, as in \"t "
      "(ms)\", or give --rate.",
      rate);
}

std::vector<std::string> numbered_channels(int count) {
  std::vector<std::string> names;
  for (int channel = 1; channel <= count; ++channel) names.push_back(fmt::format("ch{}", channel));
  return names;
}

struct RecordingReader::State {
  std::unique_ptr<SampleFile> file;
  std::vector<int> channels;
  RecordingFacts facts;
  int factor = 1;
  std::optional<Decimator> decimator;
  LabelledBlock fast;

  void read_into(LabelledBlock& block, std::size_t most) const {
    block.samples.channels = static_cast<int>(channels.size());
    block.samples.values.clear();
    block.labels.clear();
    file->read(channels, most, block);
  }
};

RecordingReader::RecordingReader(const std::filesystem::path& file, const SourceOptions& options, Use use)
    : state_(std::make_unique<State>()) {
  State& state = *state_;
  state.file = open_samples(file, options);
  const std::vector<std::string>& names = state.file->facts.channel_names;
  if (names.empty()) throw Error(file.string() + ": " + tr("it has no rows of samples."));
  state.channels = chosen_channels(file.string(), static_cast<int>(names.size()), options,
                                   use == Use::recognition ? max_channels : std::numeric_limits<int>::max());
  state.facts = state.file->facts;
  state.facts.channel_names.clear();
  for (const int channel : state.channels) state.facts.channel_names.push_back(names[channel]);
  state.facts.rate = options.rate.value_or(state.facts.rate);
  if (use == Use::inspection) return;
  if (const auto doubt = rate_doubt(state.facts.rate)) throw Error(file.string() + ": " + *doubt);
  state.factor = Decimator::factor_for(state.facts.rate);
  if (state.factor > 1) state.decimator.emplace(static_cast<int>(state.channels.size()), state.factor);
}

RecordingReader::~RecordingReader() = default;

SignalFormat RecordingReader::format() const {
  return {static_cast<int>(state_->channels.size()), state_->facts.rate / state_->factor};
}

const RecordingFacts& RecordingReader::facts() const { return state_->facts; }

const std::vector<std::string>& RecordingReader::motions() const { return state_->file->motions; }

bool RecordingReader::read(LabelledBlock& block, std::size_t most) {
  State& state = *state_;
  most = std::clamp<std::size_t>(most, 1, 4096);
  if (!state.decimator) {
    state.read_into(block, most);
    return block.samples.size() > 0;
  }
  state.read_into(state.fast, most * state.factor);
  block.samples.channels = state.fast.samples.channels;
  block.samples.values.clear();
  block.labels.clear();
  for (std::size_t sample = 0; sample < state.fast.samples.size(); ++sample) {
    const bool kept = state.decimator->push(state.fast.samples[sample], block.samples.values);
    if (kept && state.facts.labelled) block.labels.push_back(state.fast.labels[sample]);
  }
  return block.samples.size() > 0;
}

Recording read_recording(const std::filesystem::path& file, const SourceOptions& options,
                         std::vector<std::string>* notes) {
  RecordingReader reader(file, options);
  if (notes != nullptr) *notes = reader.facts().notes;
  Recording recording{.rate = reader.format().rate, .samples = {reader.format().channels}};
  std::vector<double>& values = recording.samples.values;
  for (LabelledBlock block; reader.read(block);) {
    if (values.size() + block.samples.values.size() > max_values_in_memory) {
      throw Error(tr("{}: it has more than {} values, which is too many to hold. Use a shorter part or fewer channels.",
                     file.string(), max_values_in_memory));
    }
    values.insert(values.end(), block.samples.values.begin(), block.samples.values.end());
    recording.labels.insert(recording.labels.end(), block.labels.begin(), block.labels.end());
  }
  recording.motions = reader.motions();
  return recording;
}

}  // namespace hohoemi
