#include "core/control/motion_gate.h"

#include "core/control/control_settings.h"

namespace hohoemi {

std::vector<MotionEvent> MotionGate::feed(const MotionEvent& event, const Settings& settings) {
  using Kind = MotionEvent::Kind;
  if (event.kind == Kind::onset) {
    std::vector<MotionEvent> passed;
    if (const auto unfinished = cancel(event.time)) passed.push_back(*unfinished);
    const Duration guard = settings.duration(scan_ignore_repeat);
    ignored_repeat_ = guard > 0s && last_release_ && event.onset < *last_release_ + guard;
    if (ignored_repeat_) return passed;
    state_ = State::begun;
    current_ = event;
    passed.push_back(event);
    return passed;
  }
  if (event.kind == Kind::decided) {
    if (state_ != State::begun) return {};
    current_ = event;
    current_.time = std::max(event.time, event.onset + settings.duration(scan_hold));
    state_ = State::holding;
    return current_.time > event.time ? std::vector<MotionEvent>() : std::vector{pass_decision()};
  }
  auto end = cancel(event.time);
  if (!end) return {};
  if (end->kind == Kind::rejected && event.kind == Kind::rejected) end->rejection = event.rejection;
  return {*end};
}

std::optional<Time> MotionGate::deadline() const {
  return state_ == State::holding ? std::optional(current_.time) : std::nullopt;
}

MotionEvent MotionGate::pass_decision() {
  state_ = State::held;
  return current_;
}

std::optional<MotionEvent> MotionGate::cancel(Time now) {
  if (state_ == State::idle) return std::nullopt;
  MotionEvent end = current_;
  end.time = now;
  if (state_ == State::held) {
    end.kind = MotionEvent::Kind::released;
    last_release_ = now;
  } else {
    end.kind = MotionEvent::Kind::rejected;
    end.rejection = Rejection::too_short;
  }
  state_ = State::idle;
  return end;
}

}  // namespace hohoemi
