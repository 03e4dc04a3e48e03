#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/motion.h"
#include "core/signal/samples.h"

namespace hohoemi {

/// What one read brought: samples for the recognizer or, from a switch or a list of motions, ready-made events.
struct SourceChunk {
  Time end{};  ///< The signal time that this chunk reaches; it never decreases.
  SampleBlock samples;
  std::vector<MotionEvent> events;
};

/// Where signals come from. One thread uses a source at a time.
class Source {
 public:
  virtual ~Source() = default;

  /// None for a source of ready-made motions.
  virtual std::optional<SignalFormat> format() const = 0;

  /// Whether it runs by the clock. A file does not: it gives its data at once, and the caller paces it.
  virtual bool live() const = 0;

  /// Replaces `chunk` with what comes next: at most 20 ms of a file. A live source waits up to 50 ms and then returns
  /// with what it has, perhaps nothing. Returns false at the end. Throws Error if the device or the file fails.
  virtual bool read(SourceChunk& chunk) = 0;
};

struct SourceOptions {
  std::optional<double> rate;        ///< `--rate`, for files and devices that don't say.
  std::vector<int> channels;         ///< `--channels`, counted from 0; empty for all.
  std::vector<std::string> motions;  ///< The names of m1, m2, …, for `motions:`; "m1" and so on always work too.
};

/// Opens `file:PATH`, `serial:PORT` and the rest of docs/sensors.md. Throws Error with the cause and the cure.
std::unique_ptr<Source> open_source(std::string_view description, const SourceOptions& options);

}  // namespace hohoemi
