#include "app/sound/worker.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <utility>

#include "app/sound/sound_system.h"
#include "core/translate.h"

namespace hohoemi {

using namespace std::chrono_literals;

struct SoundWorker::Shared {
  using Clock = std::chrono::steady_clock;

  struct Waiting {
    Job job;
    bool replaceable = false;
    Clock::time_point posted = Clock::now();
  };

  const char* stalled = nullptr;
  std::mutex mutex;
  std::condition_variable changed;
  std::deque<Waiting> queue;
  std::optional<Clock::time_point> busy_since;
  std::optional<std::string> problem;
  std::string told;
  Clock::time_point told_at;
  bool closing = false;
  bool ended = false;

  void add(Waiting waiting) {
    const std::lock_guard lock(mutex);
    if (waiting.replaceable) std::erase_if(queue, [](const Waiting& other) { return other.replaceable; });
    if (queue.size() == 32) queue.pop_front();
    queue.push_back(std::move(waiting));
    changed.notify_all();
  }

  /// Waits for the next job, which is empty if only upkeep is due. None means that the worker is closing.
  std::optional<Job> next(bool upkeep_due) {
    std::unique_lock lock(mutex);
    busy_since.reset();
    const auto woken = [&] { return closing || !queue.empty(); };
    if (upkeep_due) {
      changed.wait_for(lock, 250ms, woken);
    } else {
      changed.wait(lock, woken);
    }
    if (closing) return std::nullopt;
    busy_since = Clock::now();
    while (!queue.empty() && *busy_since - queue.front().posted > 15s) queue.pop_front();
    if (queue.empty()) return Job();
    Job job = std::move(queue.front().job);
    queue.pop_front();
    return job;
  }

  void serve(const std::function<bool()>& upkeep) {
    survive_broken_pipes();
    bool upkeep_due = false;
    while (const std::optional<Job> job = next(upkeep_due)) {
      try {
        upkeep_due = upkeep != nullptr;
        if (*job) (*job)();
        upkeep_due = upkeep && upkeep();
      } catch (const std::exception& error) {
        const std::lock_guard lock(mutex);
        problem = error.what();
      }
    }
  }
};

SoundWorker::SoundWorker(const char* stalled, std::function<bool()> upkeep) : shared_(std::make_shared<Shared>()) {
  shared_->stalled = stalled;
  thread_ = std::thread([shared = shared_, tend = std::move(upkeep)]() mutable {
    shared->serve(tend);
    tend = nullptr;  // Closing the device that it owns can hang too.
    const std::lock_guard lock(shared->mutex);
    shared->ended = true;
    shared->changed.notify_all();
  });
}

SoundWorker::~SoundWorker() {
  std::unique_lock lock(shared_->mutex);
  shared_->closing = true;
  shared_->changed.notify_all();
  const bool ended = shared_->changed.wait_for(lock, 300ms, [&] { return shared_->ended; });
  lock.unlock();
  if (ended) {
    thread_.join();
  } else {
    thread_.detach();
  }
}

void SoundWorker::post(Job job) { shared_->add({std::move(job), false}); }

void SoundWorker::post_latest(Job job) { shared_->add({std::move(job), true}); }

std::optional<std::string> SoundWorker::take_problem() {
  const std::lock_guard lock(shared_->mutex);
  const auto now = Shared::Clock::now();
  std::optional<std::string> problem = std::exchange(shared_->problem, std::nullopt);
  if (!problem && shared_->busy_since && now - *shared_->busy_since > 5s) problem = tr(shared_->stalled);
  if (!problem || (*problem == shared_->told && now - shared_->told_at < 30s)) return std::nullopt;
  shared_->told = *problem;
  shared_->told_at = now;
  return problem;
}

}  // namespace hohoemi
