#pragma once

#include <chrono>
#include <functional>
#include <stdexcept>
#include <string>

#include "core/error.h"
#include "input/sources/source.h"

namespace hohoemi::test {

/// The message of the Error that `action` throws.
inline std::string error_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "(no error)";
}

/// Reads until there are at least `count` samples or the source ends.
inline SampleBlock read_samples(Source& source, std::size_t count) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes(1);
  SampleBlock all{source.format().value_or(SignalFormat()).channels};
  for (SourceChunk chunk; all.size() < count && source.read(chunk);) {
    all.values.insert(all.values.end(), chunk.samples.values.begin(), chunk.samples.values.end());
    if (std::chrono::steady_clock::now() > deadline) throw std::runtime_error("The samples did not come.");
  }
  return all;
}

inline std::string error_of_reading(Source& source) {
  return error_of([&] { read_samples(source, 100'000'000); });
}

}  // namespace hohoemi::test
