#include "input/sources/file_sources.h"

#include <algorithm>

#include "input/sources/motion_list.h"
#include "input/sources/recording_file.h"

namespace hohoemi {
namespace {

constexpr Duration file_step = 20ms;

class RecordingSource final : public Source {
 public:
  RecordingSource(const std::filesystem::path& file, const SourceOptions& options) : reader_(file, options) {}

  std::optional<SignalFormat> format() const override { return reader_.format(); }
  bool live() const override { return false; }

  bool read(SourceChunk& chunk) override {
    const double rate = reader_.format().rate;
    const bool more = reader_.read(block_, static_cast<std::size_t>(rate * to_seconds(file_step)));
    samples_ += block_.samples.size();
    std::swap(chunk.samples, block_.samples);
    chunk.events.clear();
    chunk.end = from_seconds(static_cast<double>(samples_) / rate);
    return more;
  }

 private:
  RecordingReader reader_;
  LabelledBlock block_;
  std::size_t samples_ = 0;
};

class MotionListSource final : public Source {
 public:
  explicit MotionListSource(const std::vector<Motion>& motions) {
    for (const Motion& motion : motions) std::ranges::copy(events_of(motion), std::back_inserter(events_));
  }

  std::optional<SignalFormat> format() const override { return std::nullopt; }
  bool live() const override { return false; }

  bool read(SourceChunk& chunk) override {
    const bool more = next_ < events_.size();
    if (more) now_ = std::min(now_ + file_step, events_.back().time);
    chunk.end = now_;
    chunk.samples = {};
    chunk.events.clear();
    while (next_ < events_.size() && events_[next_].time <= now_) chunk.events.push_back(events_[next_++]);
    return more;
  }

 private:
  std::vector<MotionEvent> events_;
  std::size_t next_ = 0;
  Time now_{};
};

}  // namespace

std::unique_ptr<Source> open_recording_source(const std::filesystem::path& file, const SourceOptions& options) {
  return std::make_unique<RecordingSource>(file, options);
}

std::unique_ptr<Source> open_motion_list_source(const std::filesystem::path& file, const SourceOptions& options) {
  return std::make_unique<MotionListSource>(read_motion_list(file, options.motions));
}

}  // namespace hohoemi
