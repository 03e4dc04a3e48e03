#include "input/sources/simulated_source.h"

#include <algorithm>
#include <thread>

#include "core/signal/simulated_mask.h"
#include "input/sources/channel_choice.h"

namespace hohoemi {
namespace {

constexpr Duration simulation_step = 5ms;

class SimulatedSource final : public Source {
 public:
  SimulatedSource(std::function<Cheeks(Time)> wearer, const SourceOptions& options)
      : wearer_(std::move(wearer)),
        mask_({.rate = std::clamp(options.rate.value_or(SimulatedMask::Options().rate), 200.0, 10'000.0)}),
        channels_(chosen_channels("simulated", mask_.format().channels, options)) {}

  std::optional<SignalFormat> format() const override {
    return SignalFormat{static_cast<int>(channels_.size()), mask_.format().rate};
  }
  bool live() const override { return true; }

  bool read(SourceChunk& chunk) override {
    std::this_thread::sleep_until(start_ + now_ + simulation_step);
    const auto elapsed = std::chrono::duration_cast<Duration>(std::chrono::steady_clock::now() - start_);
    const Time until = std::min<Time>(elapsed, now_ + 1s);
    both_ = {mask_.format().channels};
    while (now_ + simulation_step <= until) {
      const Cheeks cheeks = wearer_(now_);
      if (cheeks != held_) mask_.hold(cheeks);
      held_ = cheeks;
      now_ += simulation_step;
      mask_.advance(now_, both_);
    }
    copy_channels(both_, channels_, chunk.samples);
    chunk.events.clear();
    chunk.end = mask_.time();
    return true;
  }

 private:
  std::function<Cheeks(Time)> wearer_;
  SimulatedMask mask_;
  std::vector<int> channels_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  Time now_{};
  Cheeks held_;
  SampleBlock both_;
};

}  // namespace

std::unique_ptr<Source> open_simulated_source(const SourceOptions& options) {
  const auto motions = options.motions.empty() ? 3 : std::min<std::ptrdiff_t>(std::ssize(options.motions), 3);
  const auto series = [motions](Time now) {
    const bool moving = now >= 2s && now % 2s < 600ms;
    return cheeks_of(moving ? static_cast<int>((now / 2s - 1) % motions) : -1);
  };
  return std::make_unique<SimulatedSource>(series, options);
}

std::unique_ptr<Source> open_simulated_source(std::function<unsigned()> held_cheeks, const SourceOptions& options) {
  auto wearer = [held_cheeks = std::move(held_cheeks), held = 0U, until = Time{}](Time now) mutable {
    const unsigned wanted = held_cheeks();
    if ((wanted & ~held) != 0) until = now + 200ms;
    held = now < until ? held | wanted : wanted;
    return Cheeks{(held & 1U) != 0, (held & 2U) != 0};
  };
  return std::make_unique<SimulatedSource>(std::move(wearer), options);
}

}  // namespace hohoemi
