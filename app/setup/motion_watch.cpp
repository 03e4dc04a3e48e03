#include "app/setup/motion_watch.h"

namespace hohoemi::setup {

std::vector<MotionEvent> MotionWatch::feed(const SensorNews& news) {
  std::vector<MotionEvent> events;
  if (!news.connected || connection_ != news.connection) {
    if (recognizer_) recognizer_->finish(events);
    recognizer_.reset();
    connection_.reset();
    held_ = false;
  }
  if (!news.connected) return events;
  if (!connection_) {
    if (news.format && model_) recognizer_.emplace(*model_, settings_, *news.format, now_);
    switch_offset_ = now_ - news.chunk.end;
    connection_ = news.connection;
  }
  if (recognizer_) {
    recognizer_->feed(news.chunk.samples, events);
    now_ = recognizer_->time();
  } else {
    for (MotionEvent event : news.chunk.events) {
      event.time += switch_offset_;
      event.onset += switch_offset_;
      events.push_back(event);
    }
    now_ = news.chunk.end + switch_offset_;
  }
  for (const MotionEvent& event : events) {
    held_ = event.kind == MotionEvent::Kind::decided;
    if (held_) motion_ = event.motion;
    if (event.kind == MotionEvent::Kind::released) lit_until_ = event.time + 500ms;
  }
  return events;
}

}  // namespace hohoemi::setup
