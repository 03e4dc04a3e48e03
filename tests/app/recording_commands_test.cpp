#include <fmt/core.h>
#include <gmock/gmock.h>

#include "tests/support/process.h"
#include "tests/support/pseudo_terminal.h"

namespace hohoemi::test {
namespace {

TEST(RecordingCommands, WhatIsRecordedCanBeInspected) {
  const ScratchFolder folder;
  const std::string file = folder.write("頬.csv", "an earlier recording");
  PseudoTerminal device;
  device.stream(500, [](std::int64_t number) { return fmt::format("{} 0.25\n", number); });
  const Finished recorded = run_hohoemi(
      {"record", "--source", "serial:" + device.port(), "--rate", "500", "--seconds", "0.2", "--out", file});
  ASSERT_EQ(recorded.status, 0) << recorded.err;
  EXPECT_THAT(read_file(file), testing::StartsWith("t,ch1,ch2\n0.000,1,0.25\n0.002,2,0.25\n"));
  EXPECT_THAT(run_hohoemi({"inspect", file, "--json"}).out,
              testing::StartsWith(R"({"channels":2,"rate":500,"samples":100,"first":[1,0.25],)"));
  EXPECT_THAT(run_hohoemi({"inspect", file}).out, testing::HasSubstr("These channels never change: ch2."));
}

TEST(RecordingCommands, ALostSensorCostsNeitherTheOldRecordingNorTheNewSamples) {
  const ScratchFolder folder;
  const std::string file = folder.write("cheek.csv", "an earlier recording");
  PseudoTerminal device;
  device.write("# rate 500\n1\n2\n3\n4\n");
  const Finished recorded =
      run_hohoemi({"record", "--source", "serial:" + device.port(), "--seconds", "60", "--out", file});
  EXPECT_EQ(recorded.status, 1);
  EXPECT_THAT(recorded.err, testing::AllOf(testing::HasSubstr("stopped sending"), testing::HasSubstr(".partial")));
  EXPECT_EQ(read_file(file), "an earlier recording");
  EXPECT_EQ(read_file(file + ".partial"), "t,ch1\n0.000,1\n0.002,2\n0.004,3\n0.006,4\n");
}

TEST(RecordingCommands, BadInputFailsAndWrongUsageIsToldApart) {
  const ScratchFolder folder;
  const std::string file = folder.write("cheek.csv", "t,ch1\n0,1\n0.001,NaN\n");
  const Finished inspected = run_hohoemi({"inspect", file, "--json"});
  EXPECT_EQ(inspected.status, 1);
  EXPECT_EQ(inspected.out, "");
  EXPECT_THAT(inspected.err, testing::HasSubstr("line 3"));
  EXPECT_EQ(run_hohoemi({"inspect", file, "--channels", "0"}).status, 2);
  const auto record = [](const std::string& source, const std::string& seconds, const std::string& out) {
    return run_hohoemi({"record", "--source", source, "--seconds", seconds, "--out", out});
  };
  EXPECT_EQ(record("simulated", "-1", file).status, 2);
  EXPECT_THAT(record("file:" + file, "1", file).err, testing::HasSubstr("the source itself"));
  EXPECT_THAT(record("simulated", "1", folder / "no/such.csv").err, testing::HasSubstr("Cannot write"));
}

}  // namespace
}  // namespace hohoemi::test
