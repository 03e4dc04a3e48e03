#include "app/setup/cue_recorder.h"

#include <algorithm>

namespace hohoemi::setup {
namespace {

/// The hold is long enough to leave over a second of it after an answer that is a second late.
std::vector<Cue> trial_cues(const std::vector<std::string>& motions, int rounds) {
  std::vector<Cue> cues{{Cue::Kind::still, 3s}};
  for (int round = 0; round < rounds; ++round) {
    for (const std::string& motion : motions) {
      cues.insert(
          cues.end(),
          {{Cue::Kind::ready, 1500ms, motion}, {Cue::Kind::hold, 2500ms, motion}, {Cue::Kind::relax, 1500ms, motion}});
    }
  }
  return cues;
}

}  // namespace

std::vector<Cue> teaching_cues(const std::vector<std::string>& motions, bool with_everyday) {
  std::vector<Cue> cues = trial_cues(motions, 3);
  if (with_everyday) cues.insert(cues.end(), {{Cue::Kind::everyday, 12s}, {Cue::Kind::still, 2s}});
  return cues;
}

std::vector<Cue> checking_cues(const std::vector<std::string>& motions) { return trial_cues(motions, 1); }

Duration length_of(const std::vector<Cue>& cues) {
  Duration length{};
  for (const Cue& cue : cues) length += cue.length;
  return length;
}

CueRecorder::CueRecorder(std::vector<Cue> cues, SignalFormat format) : format_(format), length_(length_of(cues)) {
  for (Cue& cue : cues) takes_.push_back({std::move(cue)});
}

std::size_t CueRecorder::values_in(Duration length) const {
  return std::max(1L, std::lround(to_seconds(length) * format_.rate)) * format_.channels;
}

void CueRecorder::feed(const SampleBlock& block) {
  for (std::size_t i = 0; i < block.size() && !done(); ++i) {
    Take& take = takes_[place_];
    take.values.insert(take.values.end(), block[i].begin(), block[i].end());
    taken_ += block.channels;
    if (take.values.size() >= values_in(take.cue.length)) ++place_;
  }
}

double CueRecorder::cue_share() const { return static_cast<double>(present().values.size()) / values_in(cue().length); }

double CueRecorder::share() const {
  return done() ? 1 : std::min(1.0, static_cast<double>(taken_) / values_in(length_));
}

Recording joined(const std::vector<Take>& takes, const std::vector<std::string>& motions, SignalFormat format) {
  Recording recording{.rate = format.rate, .samples = {format.channels}, .motions = motions};
  for (const Take& take : takes) {
    const int motion = std::ranges::find(motions, take.cue.motion) - motions.begin();
    if (!take.cue.motion.empty() && motion == std::ssize(motions)) continue;
    recording.samples.values.insert(recording.samples.values.end(), take.values.begin(), take.values.end());
    recording.labels.resize(recording.samples.size(), take.cue.kind == Cue::Kind::hold ? motion : Recording::rest);
  }
  return recording;
}

}  // namespace hohoemi::setup
