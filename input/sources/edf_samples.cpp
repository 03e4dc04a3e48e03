#include <edflib.h>

#include <algorithm>
#include <cmath>
#include <mutex>

#include "core/error.h"
#include "core/strings.h"
#include "core/translate.h"
#include "input/sources/sample_file.h"

namespace hohoemi {
namespace {

/// EDFlib keeps its open files in one table that it does not guard.
std::mutex edf_table_mutex;

std::string edf_failure(int code) {
  switch (code) {
    case EDFLIB_FILE_IS_DISCONTINUOUS:
      return tr("this EDF+ recording has gaps. Export one continuous part of it.");
    case EDFLIB_FILE_ALREADY_OPENED:
      return tr("it is being read already. Wait until that has ended.");
    default:
      return tr("this EDF or BDF file is damaged or cut short. Export it again, or repair it with EDFbrowser.");
  }
}

class EdfSamples final : public SampleFile {
 public:
  explicit EdfSamples(const std::filesystem::path& file) : name_(file.string()) {
    const auto header = std::make_unique<edf_hdr_struct>();
    {
      const std::lock_guard lock(edf_table_mutex);
      if (edfopen_file_readonly(name_.c_str(), header.get(), EDFLIB_DO_NOT_READ_ANNOTATIONS) != 0) {
        throw Error(name_ + ": " + edf_failure(header->filetype));
      }
    }
    handle_ = header->handle;
    describe(*header);
  }
  EdfSamples(const EdfSamples&) = delete;
  EdfSamples& operator=(const EdfSamples&) = delete;
  ~EdfSamples() override {
    const std::lock_guard lock(edf_table_mutex);
    edfclose_file(handle_);
  }

  void read(std::span<const int> channels, std::size_t most, LabelledBlock& block) override {
    const long long count = std::min(static_cast<long long>(most), length_ - position_);
    if (count <= 0) return;
    const std::size_t start = block.samples.values.size();
    block.samples.values.resize(start + count * channels.size());
    for (std::size_t slot = 0; slot < channels.size(); ++slot) {
      const Signal& signal = signals_[channels[slot]];
      const auto own = [&](long long sample) { return (position_ + sample) * signal.per_record / per_record_; };
      const auto wanted = static_cast<int>(own(count - 1) - own(0) + 1);
      buffer_.resize(wanted);
      edfseek(handle_, signal.index, own(0), EDFSEEK_SET);
      if (edfread_physical_samples(handle_, signal.index, wanted, buffer_.data()) != wanted ||
          !std::ranges::all_of(buffer_, [](double value) { return std::abs(value) <= max_sample_value; })) {
        throw Error(name_ + ": " + edf_failure(EDFLIB_FILE_READ_ERROR));
      }
      for (long long sample = 0; sample < count; ++sample) {
        block.samples.values[start + sample * channels.size() + slot] = buffer_[own(sample) - own(0)];
      }
    }
    position_ += count;
  }

 private:
  struct Signal {
    int index;
    long long per_record;
  };

  void describe(const edf_hdr_struct& header) {
    const bool is_bdf = header.filetype == EDFLIB_FILETYPE_BDF || header.filetype == EDFLIB_FILETYPE_BDFPLUS;
    facts.kind = is_bdf ? "BDF" : "EDF";
    for (int index = 0; index < header.edfsignals; ++index) {
      const edf_param_struct& signal = header.signalparam[index];
      const std::string label(trim(signal.label));
      if (is_bdf && label == "Status") {  // BioSemi's trigger word.
        facts.notes.push_back(tr("Not read as channels: {}.", label));
        continue;
      }
      signals_.push_back({index, signal.smp_in_datarecord});
      facts.channel_names.push_back(label);
      per_record_ = std::max(per_record_, signals_.back().per_record);
    }
    if (header.datarecord_duration <= 0) return;
    length_ = per_record_ * header.datarecords_in_file;
    facts.rate = static_cast<double>(per_record_ * EDFLIB_TIME_DIMENSION) / header.datarecord_duration;
    std::vector<std::string> slower;
    for (std::size_t channel = 0; channel < signals_.size(); ++channel) {
      if (signals_[channel].per_record < per_record_) slower.push_back(facts.channel_names[channel]);
    }
    if (!slower.empty()) facts.notes.push_back(tr("Slower, so their values are repeated: {}.", join(slower, ", ")));
  }

  std::string name_;
  int handle_ = -1;
  std::vector<Signal> signals_;
  long long per_record_ = 0;  ///< Of the fastest signal, as are the length and the position.
  long long length_ = 0;
  long long position_ = 0;
  std::vector<double> buffer_;
};

}  // namespace

std::unique_ptr<SampleFile> open_edf_samples(const std::filesystem::path& file) {
  return std::make_unique<EdfSamples>(file);
}

}  // namespace hohoemi
