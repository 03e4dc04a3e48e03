#include "input/sources/serial_sources.h"

#include <algorithm>
#include <bit>
#include <functional>

#include "input/sources/bitalino_decoder.h"
#include "input/sources/channel_choice.h"
#include "input/sources/cyton_decoder.h"
#include "input/sources/line_decoder.h"
#include "input/sources/rate.h"
#include "input/sources/serial_line.h"
#include "input/sources/silence_watch.h"
#include "input/sources/spikerbox_decoder.h"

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
      if (farewell) line.write({&*farewell, 1});
    } catch (...) {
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
    copy_channels(decoder.samples, channels_, chunk.samples);
    decoder.samples.values.clear();
    delivered_ += chunk.samples.size();
    chunk.end = from_seconds(static_cast<double>(delivered_) / format_.rate);
    return true;
  }

  SerialLine line;
  Decoder decoder;
  std::optional<char> farewell;  ///< The command that stops the device.

 private:
  std::vector<int> channels_;
  SignalFormat format_;
  SilenceWatch watch_;
  std::size_t delivered_ = 0;
};

/// Sends a command to a Cyton. Returns its answer, which ends in "$$$", or nothing if none came in time.
std::string ask_cyton(SerialLine& line, std::string_view command, Duration patience) {
  line.write(command);
  std::string answer;
  for (const auto start = std::chrono::steady_clock::now(); elapsed_since(start) < patience;) {
    answer += line.read(live_patience);
    if (answer.find("$$$") != std::string::npos) return answer;
  }
  return "";
}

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

std::unique_ptr<Source> open_cyton_source(std::string_view address, const SourceOptions& options) {
  auto source = std::make_unique<SerialSource<CytonDecoder>>(address, 115'200, CytonDecoder());
  SerialLine& line = source->line;
  const std::vector<int> channels = chosen_channels(line.name(), CytonDecoder::channels, options);
  source->farewell = 's';
  line.write("s");
  const std::string banner = ask_cyton(line, "v", start_patience);
  if (banner.empty() || banner.find("Failure") != std::string::npos) {
    throw Error(tr("No Cyton answers on {}. Set the board's switch to PC and the dongle's to GPIO 6.", line.name()));
  }
  // With a Daisy, packets would alternate between the two boards.
  if (banner.find("Daisy") != std::string::npos) ask_cyton(line, "c", 1s);
  // Gain 24, and each channel between its own two pins instead of against the common reference.
  for (const int channel : channels) ask_cyton(line, fmt::format("x{}060100X", channel + 1), 200ms);
  line.write("b");
  source->await_samples(tr("Is it a {}?", "Cyton"));
  source->begin(channels, CytonDecoder::rate);
  return source;
}

std::unique_ptr<Source> open_spikerbox_source(std::string_view address, const SourceOptions& options) {
  const int wanted = options.channels.empty() ? 1 : std::ranges::max(options.channels) + 1;
  auto source = std::make_unique<SerialSource<SpikerBoxDecoder>>(address, 222'222, SpikerBoxDecoder());
  SpikerBoxDecoder& decoder = source->decoder;
  const auto prompt = [&] { source->line.write(fmt::format("start:;c:{};b:;\n", wanted)); };
  const std::string cure =
      tr("Is it a SpikerBox? Some need another baud rate, as in spikerbox:{}@230400.", source->line.name());
  source->await_samples(cure, prompt);
  // Frames from before its answer may have the old number of channels. The oldest boards give no answer.
  if (decoder.model().empty()) prompt();
  const auto start = std::chrono::steady_clock::now();
  while (decoder.model().empty() && elapsed_since(start) < measuring_time) source->receive();
  decoder.start_again();
  source->await_samples(cure);
  std::vector<int> channels = chosen_channels(source->line.name(), decoder.samples.channels, options);
  source->begin(std::move(channels),
                source->measure_rate([&] { return options.rate ? options.rate : decoder.rate(); }));
  return source;
}

std::unique_ptr<Source> open_bitalino_source(std::string_view address, const SourceOptions& options) {
  std::vector<int> channels = chosen_channels(std::string(address), BitalinoDecoder::most_channels, options);
  auto source = std::make_unique<SerialSource<BitalinoDecoder>>(address, 115'200, BitalinoDecoder(channels.size()));
  SerialLine& line = source->line;
  unsigned mask = 0;
  for (const int channel : channels) mask |= 1U << channel;
  // It sends only the chosen inputs, in the order of their numbers.
  for (int& channel : channels) channel = std::popcount(mask & ((1U << channel) - 1));
  source->farewell = '\0';
  line.write(std::string(1, '\0'));
  // It may still be running from before, with other inputs.
  const auto start = std::chrono::steady_clock::now();
  while (elapsed_since(start) < 200ms) line.read(live_patience);
  line.write("\xC3");
  line.read(live_patience);  // It needs a moment between commands.
  line.write(std::string(1, static_cast<char>(mask << 2 | 1)));
  source->await_samples(tr("Is it a {}?", "BITalino"));
  source->begin(std::move(channels), BitalinoDecoder::rate);
  return source;
}

}  // namespace hohoemi
