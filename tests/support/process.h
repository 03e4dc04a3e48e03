#pragma once

#include <sys/types.h>

#include <chrono>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "tests/support/files.h"

namespace hohoemi::test {

/// Changes to the test's own environment; an empty value removes the variable.
using Environment = std::map<std::string, std::string>;

/// A program in a process group of its own, which is ended with this object.
class Process {
 public:
  explicit Process(const std::vector<std::string>& arguments, const Environment& environment = {},
                   std::string_view input = "");
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  pid_t id() const { return id_; }

  /// The exit status (128 + N after signal N), or none if it still runs after `patience`.
  std::optional<int> wait(std::chrono::milliseconds patience);

  /// What it has printed so far.
  std::string out() const { return read_file(folder_ / "out"); }
  std::string err() const { return read_file(folder_ / "err"); }

 private:
  ScratchFolder folder_;
  pid_t id_ = -1;
  std::optional<int> status_;
};

struct Finished {
  int status = 0;
  std::string out;
  std::string err;
};

/// Runs a program to its end; throws if that takes over five minutes.
Finished run_program(const std::vector<std::string>& arguments, const Environment& environment = {},
                     std::string_view input = "");

/// Runs the built `hohoemi` in English, with no display and a scratch data folder.
Finished run_hohoemi(std::vector<std::string> arguments, std::string_view input = "");

std::string hohoemi_program();

/// Asks until `condition` holds. The patience is long so that a busy machine fails no test.
bool eventually(const std::function<bool()>& condition, std::chrono::milliseconds patience = std::chrono::seconds(60));

}  // namespace hohoemi::test
