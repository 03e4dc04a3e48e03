#include "app/assistant/signal_thread.h"

#include <utility>

namespace hohoemi {
namespace {

/// How far a sensor's own time lies behind the run's. Samples arrive late and in bursts but never early, so the least
/// gap is the true one. It is let grow slowly, for a sensor that runs below its stated rate.
class ClockOffset {
 public:
  Duration update(Time sensor_time, Time now) {
    constexpr int slowest_by_one_in = 20;
    const Duration gap = now - sensor_time;
    offset_ = offset_ ? std::min(gap, *offset_ + (now - last_) / slowest_by_one_in) : gap;
    last_ = now;
    return *offset_;
  }

 private:
  std::optional<Duration> offset_;
  Time last_{};
};

}  // namespace

SignalThread::SignalThread(InputPlan plan, Settings settings, const RunClock& clock, std::function<void()> wake)
    : plan_(std::move(plan)), settings_(std::move(settings)), clock_(clock), wake_(std::move(wake)) {
  if (plan_.live) {
    news_.problem = tr("Looking for the sensor…");
    thread_ = std::jthread([this](const std::stop_token& stop) { follow_sensor(stop); });
    return;
  }
  news_.horizon = {};
  thread_ = std::jthread(
      [this, input = MotionInput(plan_, settings_)](const std::stop_token& stop) mutable { play_file(input, stop); });
}

SignalNews SignalThread::take() {
  const std::lock_guard lock(mutex_);
  SignalNews taken = news_;
  news_.events.clear();
  news_.reading.reset();
  news_.interrupted = false;
  return taken;
}

void SignalThread::play_file(MotionInput& input, const std::stop_token& stop) {
  std::exception_ptr failure;
  try {
    for (InputUpdate update; !stop.stop_requested() && input.read(update);) {
      sleep_until(update.end, stop);
      publish(update, 0s);
    }
  } catch (const std::exception&) {
    failure = std::current_exception();
  }
  {
    const std::lock_guard lock(mutex_);
    news_.horizon = Time::max();
    news_.ended = true;
    news_.failure = failure;
  }
  wake_();
}

void SignalThread::follow_sensor(const std::stop_token& stop) {
  constexpr Duration between_attempts = 250ms;
  while (!stop.stop_requested()) {
    std::string problem = tr("The sensor's signal has ended.");
    try {
      MotionInput input(plan_, settings_);
      ClockOffset offset;
      for (InputUpdate update; !stop.stop_requested() && input.read(update);) {
        if (update.end > 0s) publish(update, offset.update(update.end, clock_.now()));
      }
    } catch (const std::exception& error) {
      problem = error.what();
    }
    {
      const std::lock_guard lock(mutex_);
      news_.interrupted = news_.interrupted || news_.problem.empty();
      news_.problem = problem;
    }
    wake_();
    sleep_until(clock_.now() + between_attempts, stop);
  }
}

void SignalThread::publish(const InputUpdate& update, Duration offset) {
  constexpr std::size_t most_events = 1024;
  {
    const std::lock_guard lock(mutex_);
    for (MotionEvent event : update.events) {
      event.time += offset;
      event.onset += offset;
      news_.events.push_back(event);
    }
    if (news_.events.size() > most_events) {
      news_.events.clear();
      news_.interrupted = true;
    }
    news_.reading = update.reading;
    news_.problem.clear();
    if (!plan_.live) news_.horizon = update.end;
  }
  if (!update.events.empty()) wake_();
}

void SignalThread::sleep_until(Time time, const std::stop_token& stop) {
  std::unique_lock lock(mutex_);
  never_.wait_until(lock, stop, clock_.at(time), [] { return false; });
}

}  // namespace hohoemi
