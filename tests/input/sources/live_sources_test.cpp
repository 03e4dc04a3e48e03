#include <fmt/core.h>
#include <gmock/gmock.h>

#include <atomic>

#include "input/sources/simulated_source.h"
#include "tests/input/sources/device_frames.h"
#include "tests/input/sources/source_checks.h"
#include "tests/support/process.h"
#include "tests/support/pseudo_terminal.h"

namespace hohoemi::test {
namespace {

std::string counting_line(std::int64_t number) { return fmt::format("{},{}\r\n", number, -number); }

/// Checks that one channel counts up by `step` for each sample, but for the few that stand in for lost ones.
void expect_counting(const SampleBlock& samples, int channel, double step, int most_held) {
  int held = 0;
  for (std::size_t at = 1; at < samples.size(); ++at) {
    if (samples[at][channel] == samples[at - 1][channel]) {
      ++held;
    } else {
      ASSERT_NEAR(samples[at][channel] - samples[0][channel], step * static_cast<double>(at), 0.01) << at;
    }
  }
  EXPECT_LE(held, most_held);
}

TEST(SerialSource, MeasuresTheRateLosesNothingAndReportsUnplugging) {
  PseudoTerminal device;
  device.stream(400, counting_line);
  const auto source = open_source("serial:" + device.port(), {});
  EXPECT_NEAR(source->format().value_or(SignalFormat()).rate, 400, 20);
  const SampleBlock samples = read_samples(*source, 700);
  EXPECT_THAT(samples[0], testing::ElementsAre(1, -1));
  expect_counting(samples, 0, 1, 0);
  EXPECT_THAT(error_of([&] { open_source("serial:" + device.port(), {}); }), testing::HasSubstr("in use"));
  device.unplug();
  EXPECT_THAT(error_of_reading(*source), testing::HasSubstr(device.port() + " was unplugged"));
}

TEST(SerialSource, TakesAStatedRateAndReportsSilence) {
  PseudoTerminal device;
  device.write("# rate 500\n1,2\n3,4\n5,6\n7,8\n");
  const auto source = open_source("serial:" + device.port() + "@250000,channels=2", {});
  EXPECT_EQ(source->format(), (SignalFormat{1, 500}));
  SourceChunk chunk;
  ASSERT_TRUE(source->read(chunk));
  EXPECT_THAT(chunk.samples.values, testing::ElementsAre(2, 4, 6, 8));
  ASSERT_TRUE(source->read(chunk));
  EXPECT_EQ(chunk.samples.size(), 0U);
  EXPECT_EQ(chunk.end, 8ms);
  EXPECT_THAT(error_of_reading(*source), testing::HasSubstr("has stopped sending"));
}

TEST(SerialSource, GarbageSuggestsAnotherBaudRate) {
  PseudoTerminal device;
  device.write("\xF8\x80\n\x78\xFE 3\x80\n");
  EXPECT_THAT(error_of([&] { open_source("serial:" + device.port(), {}); }), testing::HasSubstr("@9600"));
}

TEST(OpenSource, BadDescriptionsGetACure) {
  const ScratchFolder folder;
  const std::string file = folder.write("cheek.csv", "1\n");
  for (const auto& [description, cure] :
       std::vector<std::pair<std::string, std::string>>{{"telepathy", "Use one of: file:PATH"},
                                                        {file, "as in file:" + file},
                                                        {"file:", "Name the file"},
                                                        {"cyton", "Name the port"},
                                                        {"serial:" + folder / "gone", "there is no such port"},
                                                        {"serial:" + file, "as a serial port"},
                                                        {"serial:" + file + "@fast", "baud rate"},
                                                        {"switch:" + folder / "gone", "There is no switch"}}) {
    const std::string& wrong = description;
    EXPECT_THAT(error_of([&] { open_source(wrong, {}); }), testing::HasSubstr(cure));
  }
}

/// A board that is told each byte that it is sent, and asked for each frame. One frame in a hundred loses a byte.
class EmulatedBoard {
 public:
  EmulatedBoard(double rate, std::function<std::string(const std::string& heard)> answer,
                std::function<std::string(int number)> frame) {
    line_.stream(rate, [this, answer = std::move(answer), frame = std::move(frame), number = 0](std::int64_t) mutable {
      std::string bytes;
      for (const char byte : line_.read()) bytes += answer(heard_ += byte);
      if (!running) return bytes;
      ++number;
      return bytes + frame(number).substr(number % 100 == 50 ? 1 : 0);
    });
  }

  const std::string& port() const { return line_.port(); }

  /// All that it was sent, once it has been stopped.
  std::string commands() {
    EXPECT_TRUE(eventually([&] { return !running; }));
    line_.unplug();
    return heard_;
  }

  std::atomic<bool> running = false;

 private:
  std::string heard_;
  PseudoTerminal line_;
};

TEST(CytonSource, SetsTheBoardUpReadsItAndStopsIt) {
  EmulatedBoard board(
      250,
      [&](const std::string& heard) {
        if (heard.back() == 'b' || heard.back() == 's') board.running = heard.back() == 'b';
        if (heard.back() == 'v') return "OpenBCI V3 8-16 channel\nOn Daisy ADS1299 Device ID: 0x3E\n$$$";
        return heard.back() == 'X' || heard.back() == 'c' ? "Success$$$" : "";
      },
      [](int number) {
        return cyton_packet(number, {0, 0, number * 1000});
      });
  auto source = open_source("cyton:" + board.port(), {.channels = {2, 0}});
  EXPECT_EQ(source->format(), (SignalFormat{2, 250}));
  const SampleBlock samples = read_samples(*source, 100);
  expect_counting(samples, 0, 22.351744, 2 + static_cast<int>(samples.size()) / 50);
  source.reset();
  EXPECT_EQ(board.commands(), "svcx3060100Xx1060100Xbs");
}

TEST(BitalinoSource, AsksForTheChosenInputsReadsThemAndStopsIt) {
  EmulatedBoard board(
      1000,
      [&](const std::string& heard) {
        board.running = (heard.back() & 3) == 1;
        return "";
      },
      [](int number) {
        return bitalino_frame(number, {77, number % 1024});
      });
  auto source = open_source("bitalino:" + board.port(), {.channels = {4, 1}});
  EXPECT_EQ(source->format(), (SignalFormat{2, 1000}));
  SampleBlock samples = read_samples(*source, 400);
  samples.values.resize(2 * std::size_t{400});
  EXPECT_EQ(samples[0][1], 77);
  expect_counting(samples, 0, 1, 12);
  source.reset();
  EXPECT_EQ(board.commands(), std::string("\0\xC3\x49\0", 4));
}

TEST(SpikerBoxSource, SetsTheChannelsAndSharesTheRate) {
  std::vector<int> counts{600};
  EmulatedBoard board(
      5000,
      [&](const std::string& heard) {
        if (heard.ends_with("c:2;")) counts = {600, 500};
        return heard.ends_with("b:;") ? spikerbox_message("HWT:MUSCLESS;") : "";
      },
      [&](int) { return spikerbox_frame(counts); });
  board.running = true;
  const auto source = open_source("spikerbox:" + board.port(), {.channels = {0, 1}});
  EXPECT_EQ(source->format(), (SignalFormat{2, 5000}));
  const SampleBlock samples = read_samples(*source, 1000);
  for (std::size_t at = 0; at < samples.size(); ++at) ASSERT_THAT(samples[at], testing::ElementsAre(88, -12));
}

double peak_of(const SampleBlock& samples, int channel, std::size_t from, std::size_t to) {
  double peak = 0;
  for (std::size_t at = from; at < to; ++at) peak = std::max(peak, std::abs(samples[at][channel]));
  return peak;
}

TEST(SimulatedSource, RestsAndThenMovesTheLeftCheek) {
  const SampleBlock samples = read_samples(*open_source("simulated", {}), 2300);
  EXPECT_GT(peak_of(samples, 0, 2000, 2300), 5 * peak_of(samples, 0, 0, 2000));
  EXPECT_GT(peak_of(samples, 0, 2000, 2300), 2 * peak_of(samples, 1, 2000, 2300));
}

TEST(SimulatedSource, TheShortestTapOfAKeyMovesItsCheek) {
  const auto source = open_simulated_source([calls = 0]() mutable { return ++calls == 21 ? 2U : 0U; });
  const SampleBlock samples = read_samples(*source, 300);
  EXPECT_GT(peak_of(samples, 1, 130, 300), 5 * peak_of(samples, 1, 0, 100));
  EXPECT_GT(peak_of(samples, 1, 130, 300), 2 * peak_of(samples, 0, 130, 300));
}

}  // namespace
}  // namespace hohoemi::test
