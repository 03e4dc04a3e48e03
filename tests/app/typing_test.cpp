#include <gmock/gmock.h>

#include <array>

#include "tests/support/process.h"

namespace hohoemi::test {
namespace {

using testing::HasSubstr;

Finished simulate_typing_into(const std::string& script, std::string_view input, const std::string& language = "ja") {
  return run_hohoemi({"simulate", "typing", "--script", script, "--motions", "1", "--set", "text.language=" + language},
                     input);
}

TEST(SimulateTyping, WritesMotionsThatTheAssistantTurnsIntoTheText) {
  const ScratchFolder folder;
  const std::string script = folder / "motions.csv";
  const Finished typed = simulate_typing_into(script, "\xef\xbb\xbfあしたのてんき\t明日の天気\r\n\r\nはい");
  ASSERT_EQ(typed.status, 0) << typed.err;
  EXPECT_EQ(typed.out, "明日の天気\nはい\n");

  const Finished run = run_hohoemi(
      {"run", "--headless", "--panel", "text", "--output", "json", "--source", "motions:" + script, "--motions", "1"});
  ASSERT_EQ(run.status, 0) << run.err;
  EXPECT_THAT(run.out, HasSubstr(R"("text":"明日の天気")"));
  EXPECT_THAT(run.out, HasSubstr(R"("text":"はい")"));
  EXPECT_THAT(run.err, testing::Not(HasSubstr("天気")));
}

TEST(SimulateTyping, LeavesTheProfileAsItWas) {
  const ScratchFolder folder;
  const auto motions_for_a_rare_word = [&] {
    run_hohoemi({"simulate", "typing", "--script", folder / "motions.csv", "--profile", folder / "person.db"},
                "ぬねぬへ");
    return read_file(folder / "motions.csv");
  };
  const std::string first = motions_for_a_rare_word();
  EXPECT_THAT(first, HasSubstr("m1"));
  EXPECT_EQ(motions_for_a_rare_word(), first);
}

TEST(SimulateTyping, NamesTheLineThatItCannotType) {
  const ScratchFolder folder;
  const std::vector<std::array<std::string, 3>> cases{
      {"ja", "はい\n\xff\xfe\n", "line 2: The text is not valid UTF-8"},
      {"ja", "天気\n", "line 1: Expected the reading"},
      {"en", "yes\nはい\n", "line 2: This is Japanese"},
      {"en", std::string(1 << 20, 'a'), "line 1: The sentence is longer"}};
  for (const auto& [language, input, message] : cases) {
    const Finished typed = simulate_typing_into(folder / "motions.csv", input, language);
    EXPECT_EQ(typed.status, 1);
    EXPECT_THAT(typed.err, HasSubstr(message));
    EXPECT_FALSE(std::filesystem::exists(folder / "motions.csv"));
  }
}

TEST(SimulateTyping, SaysWhenTheScanIsTooQuickOrTheScriptUnwritable) {
  const ScratchFolder folder;
  const Finished rushed =
      run_hohoemi({"simulate", "typing", "--script", folder / "motions.csv", "--set", "scan.step_ms=200"}, "ぬ");
  EXPECT_THAT(rushed.err, HasSubstr("too quick"));
  EXPECT_THAT(simulate_typing_into(folder / "nowhere/motions.csv", "はい").err, HasSubstr("Cannot write"));
}

}  // namespace
}  // namespace hohoemi::test
