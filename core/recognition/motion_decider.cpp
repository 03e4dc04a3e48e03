#include "core/recognition/motion_decider.h"

#include <algorithm>

namespace hohoemi {
namespace {

constexpr Duration longest_rise = 400ms;
constexpr Duration longest_doubt = 3s;
constexpr Duration longest_strangeness = 120ms;

}  // namespace

MotionDecider::MotionDecider(const Thresholds& thresholds, Duration period, Time start)
    : thresholds_(thresholds), period_(period), foot_(start), last_end_(start) {}

Duration MotionDecider::share_of_period(double share) const { return std::chrono::round<Duration>(period_ * share); }

void MotionDecider::count_quiet(const Frame& frame) {
  const double depth = 1 - frame.level / thresholds_.release_level;
  if (thresholds_.graded && !frame.faulty) {
    quiet_ = std::max(Duration{}, quiet_ + share_of_period(std::clamp(depth, -1.0, 1.0)));
  } else {
    quiet_ = depth > 0 && !frame.faulty ? quiet_ + period_ : Duration{};
  }
}

std::optional<MotionEvent> MotionDecider::advance(const Frame& frame) {
  count_quiet(frame);
  switch (state_) {
    case State::idle:
      return await_onset(frame);
    case State::unsure:
      return weigh(frame);
    case State::held:
      if (frame.faulty || quiet_ > thresholds_.release || frame.time - noticed_ > longest_hold) {
        return end(frame.time, Rejection::none);
      }
      event_.strength = std::max(event_.strength, frame.force);
      break;
    case State::settling:
      if (quiet_ > thresholds_.release + thresholds_.rearm) state_ = State::idle;
      break;
  }
  if (frame.level <= thresholds_.foot_level) foot_ = frame.time;
  return std::nullopt;
}

std::optional<MotionEvent> MotionDecider::await_onset(const Frame& frame) {
  if (frame.level <= thresholds_.foot_level) {
    foot_ = frame.time;
    event_.speed = 0;
  }
  event_.speed = std::max(event_.speed, frame.quickness);
  if (frame.level < 1 && !frame.faulty) return std::nullopt;

  state_ = State::unsure;
  noticed_ = frame.time;
  quiet_ = ambiguous_ = unknown_ = {};
  agreed_ = {};
  const Time onset = std::max({foot_ - thresholds_.lag, frame.time - longest_rise, last_end_});
  event_ = {MotionEvent::Kind::onset, frame.time, onset, 0, event_.speed, frame.force};
  count(frame);
  return event_;
}

void MotionDecider::count(const Frame& frame) {
  const bool active = frame.level >= 1;
  const bool clear = frame.entropy < thresholds_.entropy;
  if (active && frame.unknown) unknown_ += share_of_period(std::max(0.0, frame.support));
  if (active && (!clear || frame.support <= 0)) ambiguous_ += period_;
  for (int motion = 0; motion < max_motions; ++motion) {
    Duration& agreed = agreed_[motion];
    if (thresholds_.graded && frame.unknown && motion == frame.motion) continue;
    if (active && clear && !frame.unknown && motion == frame.motion) {
      agreed = std::max(Duration{}, agreed + share_of_period(frame.support));
    } else {
      agreed = thresholds_.graded ? std::max(Duration{}, agreed - period_) : Duration{};
    }
  }
}

std::optional<MotionEvent> MotionDecider::weigh(const Frame& frame) {
  if (frame.faulty) return end(frame.time, Rejection::bad_signal);
  event_.speed = std::max(event_.speed, frame.quickness);
  event_.strength = std::max(event_.strength, frame.force);
  count(frame);
  if (agreed_[frame.motion] + period_ / 2 >= std::max(thresholds_.agreement, period_) && !frame.unknown) {
    state_ = State::held;
    event_.kind = MotionEvent::Kind::decided;
    event_.time = frame.time;
    event_.motion = frame.motion;
    return event_;
  }
  const bool overdue = frame.time - noticed_ > longest_doubt || unknown_ > longest_strangeness;
  if (!overdue && quiet_ <= thresholds_.release) return std::nullopt;
  if (!overdue && std::max(unknown_, ambiguous_) < thresholds_.agreement) return end(frame.time, Rejection::too_short);
  return end(frame.time,
             unknown_ >= std::min(ambiguous_, longest_strangeness) ? Rejection::unknown : Rejection::ambiguous);
}

MotionEvent MotionDecider::end(Time time, Rejection rejection) {
  MotionEvent last = event_;
  last.kind = state_ == State::held ? MotionEvent::Kind::released : MotionEvent::Kind::rejected;
  last.time = last_end_ = time;
  last.rejection = rejection;
  // A twitch that came to nothing must not make the person wait.
  state_ = rejection == Rejection::too_short ? State::idle : State::settling;
  event_.speed = 0;
  return last;
}

std::optional<MotionEvent> MotionDecider::finish(Time time) {
  if (state_ != State::held && state_ != State::unsure) return std::nullopt;
  return end(time, state_ == State::held ? Rejection::none : Rejection::bad_signal);
}

}  // namespace hohoemi
