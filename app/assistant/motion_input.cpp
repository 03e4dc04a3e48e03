#include "app/assistant/motion_input.h"

#include "core/error.h"

namespace hohoemi {

MotionInput::MotionInput(const InputPlan& plan, const Settings& settings) : source_(plan.open()) {
  const auto format = source_->format();
  if (!format) return;
  if (!plan.model) throw Error(tr("No motions have been taught yet. Teach them with `hohoemi train` first."));
  recognizer_.emplace(*plan.model, settings, *format);
}

bool MotionInput::read(InputUpdate& update) {
  if (ended_) return false;
  update.events.clear();
  ended_ = !source_->read(chunk_);
  if (!recognizer_) {
    if (ended_) return false;
    update.events = chunk_.events;
    update.end = chunk_.end;
    return true;
  }
  if (ended_) {
    recognizer_->finish(update.events);
  } else {
    recognizer_->feed(chunk_.samples, update.events);
  }
  update.end = recognizer_->time();
  update.reading = recognizer_->reading();
  return true;
}

}  // namespace hohoemi
