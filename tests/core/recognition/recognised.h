#pragma once

#include <algorithm>

#include "core/recognition/recognizer.h"
#include "core/recognition/training.h"

namespace hohoemi::test {

inline std::vector<MotionEvent> events_in(const Model& model, const Recording& recording, const Settings& settings = {},
                                          Recognizer::Pace pace = Recognizer::Pace::careful) {
  Recognizer recognizer(model, settings, recording.format(), {}, pace);
  std::vector<MotionEvent> events;
  recognizer.feed(recording.samples, events);
  recognizer.finish(events);
  return events;
}

inline std::vector<Motion> whole_motions(const std::vector<MotionEvent>& events) {
  std::vector<Motion> motions;
  for (std::size_t i = 1; i < events.size(); ++i) {
    const MotionEvent& event = events[i];
    if (event.kind != MotionEvent::Kind::released) continue;
    motions.push_back({event.onset, events[i - 1].time, event.time, event.motion, event.speed, event.strength});
  }
  return motions;
}

inline std::vector<Motion> motions_in(const Model& model, const Recording& recording, const Settings& settings = {}) {
  return whole_motions(events_in(model, recording, settings));
}

/// The roles that were recognised, as digits from 0.
inline std::string roles_in(const Model& model, const Recording& recording, const Settings& settings = {}) {
  std::string roles;
  for (const Motion& motion : motions_in(model, recording, settings)) roles += std::to_string(motion.motion);
  return roles;
}

/// Replaces each value by `change(value, channel, seconds)`.
template <typename Change>
Recording changed(Recording recording, const Change& change) {
  for (std::size_t i = 0; i < recording.samples.values.size(); ++i) {
    const std::size_t sample = i / recording.samples.channels;
    double& value = recording.samples.values[i];
    value =
        change(value, static_cast<int>(i % recording.samples.channels), static_cast<double>(sample) / recording.rate);
  }
  return recording;
}

}  // namespace hohoemi::test
