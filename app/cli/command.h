#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/error.h"

namespace hohoemi {

/// The command line is wrong, as opposed to what it names: exit status 2.
class UsageError : public Error {
 public:
  using Error::Error;
};

/// The arguments of one call, by the names that its CliCommand gave them.
class Invocation {
 public:
  using Values = std::map<std::string, std::vector<std::string>, std::less<>>;

  explicit Invocation(Values values) : values_(std::move(values)) {}

  bool has(std::string_view name) const { return values_.contains(name); }
  std::string text(std::string_view name, std::string_view fallback = "") const;
  std::vector<std::string> all(std::string_view name) const;

  /// None if it was not given. Throws UsageError unless it is a number from `least` to `most`.
  std::optional<double> number(std::string_view name, double least, double most) const;
  std::optional<int> whole_number(std::string_view name, int least, int most) const;

 private:
  Values values_;
};

struct CliOption {
  enum class Kind { optional, required, flag, repeated };

  std::string name;  ///< "--top" for an option, "FILE" for a positional argument.
  std::string help;
  Kind kind = Kind::optional;
  std::vector<std::string> choices;  ///< The allowed values, if they are few.
};

/// A command as data, so that only one file needs the argument parser. `--profile`, `--set` and `--motions` are added
/// to every command. `run` throws Error for exit status 1.
struct CliCommand {
  std::string name;  ///< "train", or "simulate typing" for one below another.
  std::string summary;
  std::string example;
  std::vector<CliOption> options;
  std::function<void(const Invocation&)> run;
};

}  // namespace hohoemi
