#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdlib>
#include <deque>
#include <fstream>
#include <iostream>
#include <thread>
#include <utility>
#include <vector>

#include "app/assistant/folders.h"
#include "app/assistant/stop_request.h"
#include "app/assistant/supervisor.h"
#include "core/error.h"
#include "core/signal_time.h"
#include "core/strings.h"
#include "core/translate.h"

namespace hohoemi {
namespace {

/// "PIPE LOOP REPORT": the pipe's descriptor, 1 in a crash loop, and the last report if there was one.
constexpr const char* supervision_variable = "HOHOEMI_SUPERVISION";

// Silence is counted in waits, not by the clock, so that a computer that slept or stalled as a whole ends nothing.
constexpr int wait_ms = 100;
constexpr int waits_while_running = 20;
constexpr int waits_while_starting = 600;
constexpr int waits_while_stopping = 100;

struct Life {
  int status = 0;  ///< As waitpid gives it.
  std::string last_report;
};

pid_t start_assistant(const std::string& program, int pipe, const std::string& supervision) {
  std::vector<std::string> arguments;
  std::ifstream command_line("/proc/self/cmdline");
  for (std::string word; std::getline(command_line, word, '\0');) arguments.push_back(word);
  std::vector<char*> pointers;
  pointers.reserve(arguments.size() + 1);
  for (std::string& word : arguments) pointers.push_back(word.data());
  pointers.push_back(nullptr);
  setenv(supervision_variable, fmt::format("{} {}", pipe, supervision).c_str(), 1);

  const pid_t child = fork();
  if (child != 0) return child;
  prctl(PR_SET_PDEATHSIG, SIGTERM);
  fcntl(pipe, F_SETFD, 0);
  execv(program.c_str(), pointers.data());
  _exit(1);
}

Life watch_life(const std::string& program, const std::string& supervision) {
  std::array<int, 2> ends{};
  const pid_t child =
      pipe2(ends.data(), O_CLOEXEC | O_NONBLOCK) == 0 ? start_assistant(program, ends[1], supervision) : -1;
  if (child < 0) throw Error(tr("Cannot start the assistant: the system has no room for another process."));
  Life life;
  bool stopping = false;
  for (int waits_left = waits_while_starting; waitpid(child, &life.status, WNOHANG) != child;) {
    if (stop_requested() && !std::exchange(stopping, true)) {
      kill(child, SIGTERM);
      waits_left = waits_while_stopping;
    }
    pollfd reports{ends[0], POLLIN, 0};
    std::array<char, 4096> bytes{};
    const ssize_t count = poll(&reports, 1, wait_ms) > 0 ? read(ends[0], bytes.data(), bytes.size()) : 0;
    if (count > 0) {
      life.last_report = split(trim({bytes.data(), static_cast<std::size_t>(count)}), '\n').back();
      if (!stopping) waits_left = waits_while_running;
    } else if (--waits_left == 0) {
      kill(child, SIGKILL);
    }
  }
  close(ends[0]);
  close(ends[1]);
  return life;
}

}  // namespace

int supervise(const std::function<void()>& release_all) {
  constexpr std::size_t ends_in_a_loop = 3;
  constexpr int most_failed_starts = 10;
  const std::string program = own_program();
  std::deque<std::chrono::steady_clock::time_point> recent_ends;
  std::string last_report;
  for (int failed_starts = 0;;) {
    const Life life = watch_life(program, fmt::format("{:d} {}", recent_ends.size() >= ends_in_a_loop, last_report));
    const bool exited = WIFEXITED(life.status);
    if (!exited || WEXITSTATUS(life.status) != 0) release_all();
    if (!life.last_report.empty()) last_report = life.last_report;
    // One that says why it cannot start is believed: at once at the first start, and later if it keeps saying so.
    failed_starts = exited && life.last_report.empty() ? failed_starts + 1 : 0;
    const bool hopeless = exited && (last_report.empty() || failed_starts == most_failed_starts);
    if (stop_requested() || hopeless || life.status == 0) return exited ? WEXITSTATUS(life.status) : 1;

    std::cerr << tr("The assistant stopped by itself, and is being started again.") << '\n';
    const auto now = std::chrono::steady_clock::now();
    recent_ends.push_back(now);
    while (recent_ends.front() < now - 1min) recent_ends.pop_front();
    if (recent_ends.size() > ends_in_a_loop) std::this_thread::sleep_for(1s);
  }
}

std::optional<Supervised> Supervised::find() {
  const char* value = std::getenv(supervision_variable);
  const std::vector<std::string> words = split(trim(value != nullptr ? value : ""), ' ');
  if (words.size() < 2) return std::nullopt;
  unsetenv(supervision_variable);
  Supervised line;
  line.pipe_ = to_int(words[0]).value_or(-1);
  fcntl(line.pipe_, F_SETFD, FD_CLOEXEC);
  std::signal(SIGPIPE, [](int /*signal*/) {});  // Unlike ignoring, a handler is not handed down to launched programs.
  line.in_crash_loop_ = words[1] == "1";
  if (words.size() > 3) line.resumes_ = {join({words.begin() + 3, words.end()}, " "), words[2] == "1"};
  return line;
}

void Supervised::report(const Whereabouts& whereabouts) const {
  const std::string line = fmt::format("{:d} {}\n", whereabouts.calling, whereabouts.panel);
  [[maybe_unused]] const ssize_t written = write(pipe_, line.data(), line.size());
}

}  // namespace hohoemi
