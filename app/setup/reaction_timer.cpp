#include "app/setup/reaction_timer.h"

#include <algorithm>

#include "core/control/control_settings.h"

namespace hohoemi::setup {

ReactionTimer::ReactionTimer(Time start, unsigned seed) : random_(seed) { wait_from(start); }

void ReactionTimer::wait_from(Time time) {
  signalled_.reset();
  due_ = time + 1500ms + 1ms * static_cast<int>(random_() % 1500);
}

void ReactionTimer::feed(const MotionEvent& event) {
  constexpr Duration quickest_answer = 100ms;
  using Kind = MotionEvent::Kind;
  if (done()) return;
  moving_ = event.kind == Kind::onset || event.kind == Kind::decided;
  if (event.kind == Kind::decided && signalled_ && event.onset >= *signalled_ + quickest_answer) {
    reactions_.push_back(event.onset - *signalled_);
  }
  if (event.kind == Kind::decided || event.kind == Kind::released) wait_from(event.time);
}

void ReactionTimer::advance(Time now) {
  constexpr Duration patience = 7s;
  if (done() || moving_) return;
  if (!signalled_ && now >= due_) signalled_ = now;
  if (!signalled_ || now < *signalled_ + patience) return;
  ++misses_;
  wait_from(now);
}

std::optional<Duration> ReactionTimer::reaction() const {
  if (answered() < 3) return std::nullopt;
  std::vector<Duration> sorted = reactions_;
  std::ranges::sort(sorted);
  return sorted[(sorted.size() - 1) * 3 / 4];
}

Duration scan_step_for(Duration reaction) {
  // The reaction takes 0.65 of a step, as in AutoSpeed. A beginner also has to find the cell, hence the floor.
  const Duration step = 50ms * std::lround(to_seconds(reaction) / 0.65 / 0.05);
  return std::clamp<Duration>(step, 800ms, 1ms * scan_step.most);
}

}  // namespace hohoemi::setup
