#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <thread>

namespace hohoemi {

/// A thread that talks to a sound service, so that nobody else waits for one that hangs. Safe from any thread.
///
/// A job must own all that it uses: one that is stuck when the worker goes is left behind, still running.
/// Jobs that have waited over 15 s are dropped, as is the oldest of over 32: sound that comes so late only confuses.
class SoundWorker {
 public:
  using Job = std::function<void()>;

  /// `stalled` is the problem, untranslated, when a job takes over five seconds. `upkeep` runs after every job, and
  /// again four times a second for as long as it returns true or throws.
  explicit SoundWorker(const char* stalled, std::function<bool()> upkeep = {});
  SoundWorker(const SoundWorker&) = delete;
  SoundWorker& operator=(const SoundWorker&) = delete;
  ~SoundWorker();

  void post(Job job);

  /// The same, but drops any job that was posted this way and still waits.
  void post_latest(Job job);

  /// What a job threw, or the stall. The same problem is told at most twice a minute.
  std::optional<std::string> take_problem();

 private:
  struct Shared;

  std::shared_ptr<Shared> shared_;
  std::thread thread_;
};

}  // namespace hohoemi
