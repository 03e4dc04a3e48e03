#include <fmt/core.h>
#include <gmock/gmock.h>

#include "core/signal/simulated_mask.h"
#include "core/strings.h"
#include "tests/support/process.h"

namespace hohoemi::test {
namespace {

using testing::HasSubstr;

std::string mask_csv(const Recording& recording, bool labelled = true) {
  std::string text = labelled ? "t,ch1,ch2,label\n" : "t,ch1,ch2\n";
  for (std::size_t i = 0; i < recording.samples.size(); ++i) {
    text += fmt::format("{:.3f},{:.4f},{:.4f}", static_cast<double>(i) / recording.rate, recording.samples[i][0],
                        recording.samples[i][1]);
    if (labelled) text += "," + (recording.labels[i] < 0 ? "rest" : recording.motions[recording.labels[i]]);
    text += '\n';
  }
  return text;
}

class RecognitionCommands : public testing::Test {
 protected:
  Finished run(std::vector<std::string> arguments) const {
    arguments.insert(arguments.end(), {"--profile", folder / "person.db"});
    return run_hohoemi(arguments);
  }

  Finished train_on(const std::string& text) const {
    return run({"train", folder.write("train.csv", text), "--sensor", "piezo"});
  }

  ScratchFolder folder;
  Recording taught = simulated_training(3, {.rate = 250});
  Recording later = simulated_training(3, {.seed = 2, .rate = 250});
  std::string later_file = folder.write("later.csv", mask_csv(later, false));
};

TEST_F(RecognitionCommands, ClassifyPrintsTheTrainedMotionsByName) {
  const Finished trained = train_on(mask_csv(taught));
  ASSERT_EQ(trained.status, 0) << trained.err;
  EXPECT_THAT(trained.out, HasSubstr("\"both\" is told apart well"));

  const std::vector<std::string> lines = split(trim(run({"classify", later_file}).out), '\n');
  ASSERT_EQ(lines.size(), 10);
  EXPECT_EQ(lines[0], "onset,decided,release,motion,speed,strength");
  for (int trial = 0; trial < 9; ++trial) {
    const std::vector<std::string> cells = split(lines[trial + 1], ',');
    EXPECT_NEAR(std::stod(cells.at(0)), 2 + 3 * trial, 0.05);
    EXPECT_EQ(cells.at(3), later.motions[trial % 3]);
  }
}

TEST_F(RecognitionCommands, FramesNeitherLookAheadNorAtLabels) {
  ASSERT_EQ(train_on(mask_csv(taught)).status, 0);
  const std::string frames = run({"classify", later_file, "--frames"}).out;
  EXPECT_THAT(frames, testing::StartsWith("t,motion\n"));
  EXPECT_THAT(frames, HasSubstr(",both\n"));
  EXPECT_GT(std::ranges::count(frames, '\n'), 29 * 10);

  later.samples.values.resize(later.samples.values.size() / 3);
  std::ranges::fill(later.labels, 1);
  const std::string start = run({"classify", folder.write("start.csv", mask_csv(later)), "--frames"}).out;
  EXPECT_GT(start.size(), frames.size() / 4);
  EXPECT_TRUE(frames.starts_with(start));
  EXPECT_THAT(run({"classify", later_file, "--angle"}).out, HasSubstr(",rest,0.000\n"));
}

TEST_F(RecognitionCommands, BadInputIsNamedAndLeavesTheProfileAsItWas) {
  const std::string good = mask_csv(taught);
  ASSERT_EQ(train_on(good).status, 0);
  const std::string before = read_file(folder / "person.db");
  const auto expect_refusal = [&](const Finished& finished, const std::string& words) {
    EXPECT_EQ(finished.status, 1) << words;
    EXPECT_THAT(finished.err, HasSubstr(words));
    EXPECT_TRUE(read_file(folder / "person.db") == before) << words;
  };
  expect_refusal(run({"train", folder / "absent.csv", "--sensor", "piezo"}), "absent.csv");
  expect_refusal(train_on(good + "29.000,0.1\n29.004,0,0,rest\n"), "line 7252");
  expect_refusal(train_on(good + "29.000,NaN,0,rest\n"), "line 7252");
  expect_refusal(train_on(good + "29.000,0,0,wink\n"), "train.csv: The motion \"wink\" has too few samples");
  expect_refusal(train_on(mask_csv(taught, false)), "no labels");
  expect_refusal(run({"classify", later_file, "--channels", "1"}), "trained on 2");
  expect_refusal(run({"train", folder.write("one.csv", mask_csv(simulated_training(1, {.rate = 250}))), "--top-up"}),
                 "\"right\" is missing");
}

TEST_F(RecognitionCommands, ATopUpFollowsFilmsThatWereSwapped) {
  ASSERT_EQ(train_on(mask_csv(taught)).status, 0);
  for (std::size_t i = 0; i < later.samples.values.size(); i += 2) {
    std::swap(later.samples.values[i], later.samples.values[i + 1]);
  }
  const std::string swapped = folder.write("swapped.csv", mask_csv(later));
  const auto first_motion = [&] { return split(split(run({"classify", swapped}).out, '\n').at(1), ',').at(3); };
  EXPECT_EQ(first_motion(), "right");
  ASSERT_EQ(run({"train", swapped, "--top-up"}).status, 0);
  EXPECT_EQ(first_motion(), "left");
}

TEST_F(RecognitionCommands, SayWhatIsMissing) {
  EXPECT_THAT(run({"classify", later_file}).err, HasSubstr("no motions have been trained"));
  EXPECT_EQ(run({"train", later_file}).status, 2);
}

}  // namespace
}  // namespace hohoemi::test
