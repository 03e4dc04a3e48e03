#include "app/setup/rehearsal.h"

#include <algorithm>

#include "core/error.h"
#include "core/recognition/recognizer.h"
#include "core/recognition/training.h"
#include "core/signal/cues.h"
#include "core/strings.h"

namespace hohoemi::setup {
namespace {

std::optional<Model> sound_top_up(const Model& model, const Recording& recording) {
  try {
    const Training training = top_up(model, recording);
    const bool distinct = std::ranges::all_of(training.report.motions, [](const MotionReport& motion) {
      return motion.verdict == MotionReport::Verdict::good;
    });
    if (distinct && rehearse(training.model, recording).flawless()) return training.model;
    return std::nullopt;
  } catch (const Error&) {
    return std::nullopt;  // A motion was not made, which the old model's rehearsal tells better.
  }
}

}  // namespace

bool Rehearsal::flawless() const {
  return strays == 0 && std::ranges::all_of(motions, [](const Score& score) { return score.right == score.cues; });
}

Rehearsal rehearse(const Model& model, const Recording& recording) {
  Recognizer recognizer(model, Settings(), recording.format());
  std::vector<MotionEvent> events;
  recognizer.feed(recording.samples, events);
  std::erase_if(events, [](const MotionEvent& event) { return event.kind != MotionEvent::Kind::decided; });

  Rehearsal result{std::vector<Rehearsal::Score>(recording.motions.size()), static_cast<int>(events.size())};
  for (const LabelRun& run : label_runs(recording.labels)) {
    if (run.label == Recording::rest) continue;
    const auto answer = std::ranges::find_if(events, [&](const MotionEvent& event) {
      return event.onset > from_seconds(run.start / recording.rate) - 700ms &&
             event.onset < from_seconds(run.stop / recording.rate);
    });
    Rehearsal::Score& score = result.motions[run.label];
    ++score.cues;
    if (answer == events.end()) continue;
    ++(answer->motion == run.label ? score.right : score.mistaken);
    --result.strays;
  }
  return result;
}

MorningVerdict morning_check(const Model& model, const Recording& recording) {
  const Rehearsal before = rehearse(model, recording);
  const std::string all_is_well = tr("Every motion was recognised. Have a good day.");
  // A film that is recognised has not moved, whereas electrodes never lie quite as they did.
  if (before.flawless() && model.sensor() == Sensor::piezo) return {true, std::nullopt, all_is_well};

  int mistaken = 0;
  std::vector<std::string> failed;
  for (std::size_t motion = 0; motion < before.motions.size(); ++motion) {
    mistaken += before.motions[motion].mistaken;
    if (before.motions[motion].right == 0) failed.push_back(recording.motions[motion]);
  }
  const int most_mistakes = std::max(1, static_cast<int>(before.motions.size()) / 3);
  if (auto fresh = mistaken <= most_mistakes ? sound_top_up(model, recording) : std::nullopt) {
    return {true, std::move(fresh), tr("Hohoemi has adjusted to how the sensor sits today.")};
  }
  if (before.flawless()) return {true, std::nullopt, all_is_well};
  if (failed.empty()) {
    return {false, std::nullopt,
            tr("There were motions that were not asked for. Check that the sensor sits firmly, and try again.")};
  }
  return {false, std::nullopt,
          tr("Not recognised: {}. Nothing was changed. Put the sensor back in its usual place, and try again.",
             join(failed, tr(", ")))};
}

}  // namespace hohoemi::setup
