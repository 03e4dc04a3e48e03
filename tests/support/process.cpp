#include "tests/support/process.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <thread>

namespace hohoemi::test {
namespace {

std::vector<std::string> changed_environment(const Environment& changes) {
  std::vector<std::string> entries;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string text = *entry;
    if (!changes.contains(text.substr(0, text.find('=')))) entries.push_back(text);
  }
  for (const auto& [name, value] : changes) {
    if (!value.empty()) entries.push_back(fmt::format("{}={}", name, value));
  }
  return entries;
}

std::vector<char*> c_strings(std::vector<std::string>& texts) {
  std::vector<char*> pointers(texts.size() + 1, nullptr);
  for (std::size_t i = 0; i < texts.size(); ++i) pointers[i] = texts[i].data();
  return pointers;
}

}  // namespace

Process::Process(const std::vector<std::string>& arguments, const Environment& environment, std::string_view input) {
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_addopen(&files, STDIN_FILENO, folder_.write("in", input).c_str(), O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, folder_.write("out", "").c_str(), O_WRONLY | O_APPEND, 0);
  posix_spawn_file_actions_addopen(&files, STDERR_FILENO, folder_.write("err", "").c_str(), O_WRONLY | O_APPEND, 0);
  posix_spawn_file_actions_addclosefrom_np(&files, STDERR_FILENO + 1);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  std::vector<std::string> words = arguments;
  std::vector<std::string> entries = changed_environment(environment);
  const int failure = posix_spawnp(&id_, words.front().c_str(), &files, &attributes, c_strings(words).data(),
                                   c_strings(entries).data());
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  if (failure != 0) throw std::system_error(failure, std::generic_category(), "cannot start " + words.front());
}

Process::~Process() {
  kill(-id_, SIGTERM);
  kill(-id_, SIGCONT);
  wait(std::chrono::seconds(3));
  kill(-id_, SIGKILL);
  wait(std::chrono::seconds(3));
}

std::optional<int> Process::wait(std::chrono::milliseconds patience) {
  eventually(
      [&] {
        int raw = 0;
        if (!status_ && waitpid(id_, &raw, WNOHANG) == id_) {
          status_ = WIFEXITED(raw) ? WEXITSTATUS(raw) : 128 + WTERMSIG(raw);
        }
        return status_.has_value();
      },
      patience);
  return status_;
}

Finished run_program(const std::vector<std::string>& arguments, const Environment& environment,
                     std::string_view input) {
  Process process(arguments, environment, input);
  const auto status = process.wait(std::chrono::minutes(5));
  if (!status) throw std::runtime_error(arguments.front() + " did not end: " + process.err());
  return {*status, process.out(), process.err()};
}

Finished run_hohoemi(std::vector<std::string> arguments, std::string_view input) {
  const ScratchFolder data;
  arguments.insert(arguments.begin(), hohoemi_program());
  return run_program(
      arguments, {{"LANGUAGE", "en"}, {"DISPLAY", ""}, {"WAYLAND_DISPLAY", ""}, {"XDG_DATA_HOME", data / ""}}, input);
}

std::string hohoemi_program() { return (build_folder() / "hohoemi").string(); }

bool eventually(const std::function<bool()>& condition, std::chrono::milliseconds patience) {
  const auto limit = std::chrono::steady_clock::now() + patience;
  while (!condition()) {
    if (std::chrono::steady_clock::now() >= limit) return false;
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  }
  return true;
}

}  // namespace hohoemi::test
