#include <gmock/gmock.h>

#include <csignal>

#include "core/strings.h"
#include "tests/support/process.h"

namespace hohoemi::test {
namespace {

using testing::HasSubstr;

std::vector<std::string> replay_of(const std::string& list, std::vector<std::string> options) {
  options.insert(options.begin(), {"run", "--headless", "--output", "json", "--source", "motions:" + list});
  return options;
}

TEST(Run, PrintsOneActionALineFromTheCentreOfTheScreen) {
  const ScratchFolder folder;
  const std::string list = folder.write("m.csv", "onset,release,motion\n1,1.01,m3\n2,2.3,m5\n");
  const Finished run = run_hohoemi(replay_of(list, {"--motions", "9", "--screen", "800x600"}));
  EXPECT_EQ(run.status, 0);
  EXPECT_THAT(split(trim(run.out), '\n'),
              testing::ElementsAre(R"({"t":0.000,"action":"panel","panel":"pointer"})",
                                   R"({"t":1.010,"action":"move","x":403,"y":300})",
                                   R"({"t":2.000,"action":"button","button":"left","down":true})",
                                   R"({"t":2.000,"action":"button","button":"left","down":false})"));
}

TEST(Run, ReleasesADragWhenTheFileEnds) {
  const ScratchFolder folder;
  const Finished run =
      run_hohoemi(replay_of(folder.write("m.csv", "onset,release,motion\n1,1.3,m8\n"), {"--motions", "9"}));
  EXPECT_THAT(run.out, testing::EndsWith("\"down\":false}\n"));
}

TEST(Run, ReplaysWhatTheSimulatedUserPointedAt) {
  const ScratchFolder folder;
  const Finished simulation = run_hohoemi({"simulate", "pointing", "--script", folder / "m.csv"}, "0 0 4 4\n\n");
  ASSERT_EQ(simulation.status, 0) << simulation.err;
  EXPECT_THAT(run_hohoemi(replay_of(folder / "m.csv", {})).out,
              testing::ContainsRegex(R"("x":[0-3],"y":[0-3]\}.*"button":"left","down":true)"));
}

TEST(Run, NamesWhatIsWrong) {
  const ScratchFolder folder;
  const std::string samples = folder.write("raw.csv", "t,ch1\n0,1\n0.001,2\n0.002,1\n");
  const auto expect = [](const std::vector<std::string>& arguments, int status, const std::string& message) {
    const Finished run = run_hohoemi(arguments, "1 2 three 4\n");
    EXPECT_EQ(run.status, status) << message;
    EXPECT_THAT(run.err, HasSubstr(message));
  };
  expect(replay_of(folder / "absent.csv", {"--motions", "1"}), 1, "absent.csv");
  expect({"run", "--headless", "--output", "json", "--source", "file:" + samples}, 1, "hohoemi train");
  expect({"run", "--headless", "--output", "json", "--source", "telepathy"}, 1, "telepathy");
  expect({"run", "--headless"}, 1, "--source");
  expect({"run", "--source", "simulated"}, 1, "--headless");
  expect({"run", "--screen", "wide"}, 2, "1920x1080");
  expect({"run", "--motions", "0"}, 2, "from 1 to 16");
  expect({"run", "--set", "scan.step_ms=5"}, 2, "100");
  expect({"simulate", "pointing", "--script", folder / "m.csv"}, 1, "Line 1");
}

TEST(Run, WithNoDisplayAndNoSensorShowsTheDemonstration) {
  const Finished run = run_hohoemi({});
  EXPECT_EQ(run.status, 0);
  EXPECT_THAT(run.out, testing::ContainsRegex("moves to 6[0-7][0-9], 3[0-3][0-9].*a click.*the text 天気 is sent"));
}

TEST(Run, RecognisesTheSimulatedMaskAndTakesOverAChangedSetting) {
  const ScratchFolder folder;
  const std::string profile = folder / "p.db";
  run_hohoemi({"profile", "set", "scan.hold_ms", "3000", "--profile", profile});
  Process run({hohoemi_program(), "run", "--headless", "--output", "json", "--source", "simulated", "--motions", "1",
               "--set", "pointer.layout=classic", "--set", "scan.step_ms=10000", "--set", "ui.language=en", "--profile",
               profile});
  ASSERT_TRUE(eventually([&] { return run.err().find("The sensor works.") != std::string::npos; }));
  EXPECT_FALSE(eventually([&] { return run.out().find("move") != std::string::npos; }, std::chrono::seconds(3)));
  run_hohoemi({"profile", "set", "scan.hold_ms", "0", "--profile", profile});
  EXPECT_TRUE(eventually([&] { return run.out().find("move") != std::string::npos; }));
  kill(run.id(), SIGTERM);
  EXPECT_EQ(run.wait(std::chrono::seconds(30)), 0);
}

}  // namespace
}  // namespace hohoemi::test
