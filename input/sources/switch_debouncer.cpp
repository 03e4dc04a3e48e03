#include "input/sources/switch_debouncer.h"

namespace hohoemi {

void SwitchDebouncer::change(Time time, int motion, bool closed, std::vector<MotionEvent>& events) {
  advance(time, events);
  if (!held_ && closed) {
    events.push_back({MotionEvent::Kind::onset, time, time, motion});
    held_ = {MotionEvent::Kind::decided, time, time, motion};
    events.push_back(*held_);
  } else if (held_ && held_->motion == motion) {
    opened_ = closed ? std::nullopt : std::optional(opened_.value_or(time));
  }
}

void SwitchDebouncer::advance(Time time, std::vector<MotionEvent>& events) {
  if (!held_ || !opened_ || time < *opened_ + settling) return;
  events.push_back({MotionEvent::Kind::released, *opened_ + settling, held_->onset, held_->motion});
  held_.reset();
  opened_.reset();
}

}  // namespace hohoemi
