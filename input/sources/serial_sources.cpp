#include "input/sources/serial_sources.h"

#include <functional>

#include "input/sources/channel_choice.h"
#include "input/sources/line_decoder.h"
#include "input/sources/rate.h"
#include "input/sources/serial_line.h"
#include "input/sources/silence_watch.h"

namespace hohoemi {
namespace {

/// Opening the port restarts most boards, which takes them up to two seconds.
constexpr Duration start_patience = 5s;
constexpr Duration measuring_time = 1500ms;

Duration elapsed_since(std::chrono::steady_clock::time_point start) {
  return std::chrono::duration_cast<Duration>(std::chrono::steady_clock::now() - start);
}

/// A device on a serial line. Its opener talks to it through `line`, and then calls `begin`.
template <typename Decoder>
class SerialSource final : public Source {
 public:
  SerialSource(std::string_view address, int baud, Decoder first) : line(address, baud), decoder(std::move(first)) {}
  SerialSource(const SerialSource&) = delete;
  SerialSource& operator=(const SerialSource&) = delete;
  ~SerialSource() override {
    try {
      if (!farewell.empty()) line.write(farewell);
    } catch (const Error&) {
      // An unplugged device has stopped already.
    }
  }

  /// Decodes until there are samples, calling `prompt` now and then. `cure` is for a device that sends something else.
  void await_samples(
      const std::string& cure, const std::function<void()>& prompt = [] {}) {
    bool heard = false;
    const auto start = std::chrono::steady_clock::now();
    for (Duration next_prompt{}; decoder.good_samples == 0;) {
      if (elapsed_since(start) > start_patience) {
        if (heard) throw Error(tr("{} sends data that cannot be read. {}", line.name(), cure));
        throw Error(
            tr("{} sends nothing. Check that the sensor is switched on and that this is its port.", line.name()));
      }
      if (elapsed_since(start) >= next_prompt) {
        prompt();
        next_prompt += 1s;
      }
      const std::string_view bytes = line.read(live_patience);
      heard |= !bytes.empty();
      decoder.feed(bytes);
    }
  }

  /// Decodes what comes in one wait.
  void receive() {
    const std::size_t before = decoder.good_samples;
    decoder.feed(line.read(live_patience));
    watch_.check(decoder.good_samples > before, line.name());
  }

  /// Times the samples, unless `stated` comes to know the rate first. The samples are kept.
  double measure_rate(const std::function<std::optional<double>()>& stated) {
    std::vector<Arrival> arrivals;
    const auto start = std::chrono::steady_clock::now();
    while (!stated()) {
      const auto rate = elapsed_since(start) > measuring_time ? rate_of_arrivals(arrivals) : std::nullopt;
      if (rate) return *rate;
      const std::size_t before = decoder.samples.size();
      receive();
      if (decoder.samples.size() == before) continue;
      arrivals.push_back({to_seconds(elapsed_since(start)), static_cast<double>(decoder.samples.size())});
    }
    return stated().value_or(0);
  }

  void begin(std::vector<int> channels, double rate) {
    channels_ = std::move(channels);
    format_ = {static_cast<int>(channels_.size()), rate};
  }

  std::optional<SignalFormat> format() const override { return format_; }
  bool live() const override { return true; }

  bool read(SourceChunk& chunk) override {
    if (decoder.samples.size() == 0) receive();
    chunk.events.clear();
    chunk.samples.channels = format_.channels;
    chunk.samples.values.clear();
    for (std::size_t sample = 0; sample < decoder.samples.size(); ++sample) {
      for (const int channel : channels_) chunk.samples.values.push_back(decoder.samples[sample][channel]);
    }
    decoder.samples.values.clear();
    delivered_ += chunk.samples.size();
    chunk.end = from_seconds(static_cast<double>(delivered_) / format_.rate);
    return true;
  }

  SerialLine line;
  Decoder decoder;
  std::string farewell;  ///< The command that stops the device.

 private:
  std::vector<int> channels_;
  SignalFormat format_;
  SilenceWatch watch_;
  std::size_t delivered_ = 0;
};

}  // namespace

std::unique_ptr<Source> open_line_source(std::string_view address, const SourceOptions& options) {
  auto source = std::make_unique<SerialSource<LineDecoder>>(address, 115'200, LineDecoder());
  const std::string& port = source->line.name();
  source->await_samples(tr("It should send lines of numbers. Is the baud rate another, as in serial:{}@9600?", port));
  std::vector<int> channels = chosen_channels(port, source->decoder.samples.channels, options);
  source->begin(std::move(channels),
                source->measure_rate([&] { return options.rate ? options.rate : source->decoder.stated_rate(); }));
  return source;
}

}  // namespace hohoemi
