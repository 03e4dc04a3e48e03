#include <gtest/gtest.h>

#include <algorithm>

#include "core/strings.h"
#include "tests/scenarios/scenario.h"
#include "tests/support/files.h"

namespace hohoemi::test {
namespace {

std::filesystem::path scenario_folder() { return source_folder() / "tests" / "scenarios"; }

std::vector<std::string> scenario_files() {
  std::vector<std::string> names;
  for (const auto& entry : std::filesystem::directory_iterator(scenario_folder())) {
    if (entry.path().extension() == ".txt") names.push_back(entry.path().stem().string());
  }
  std::ranges::sort(names);
  return names;
}

class ScenarioFile : public testing::TestWithParam<std::string> {};

TEST_P(ScenarioFile, Holds) {
  const std::string file = GetParam() + ".txt";
  std::vector<std::string> lines = split(read_file(scenario_folder() / file), '\n');
  lines.emplace_back();
  std::optional<Scenario> scenario;
  bool failed = false;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (trim(lines[i]).empty()) {
      EXPECT_TRUE(!scenario || failed || scenario->expectations() > 0) << file << ':' << i << ": expects nothing";
      scenario.reset();
      failed = false;
    } else if (!failed && !lines[i].starts_with('#')) {
      try {
        (scenario ? *scenario : scenario.emplace()).run_line(lines[i]);
      } catch (const std::exception& error) {
        ADD_FAILURE() << file << ':' << i + 1 << ": " << lines[i] << "\n  " << error.what();
        failed = true;
      }
    }
  }
}

INSTANTIATE_TEST_SUITE_P(All, ScenarioFile, testing::ValuesIn(scenario_files()),
                         [](const auto& file) { return file.param; });

TEST(Scenario, FailsOnWhatDidNotHappen) {
  Scenario scenario;
  EXPECT_THROW(scenario.run_line("expect click left"), std::runtime_error);
  scenario.run_line("select Click");
  EXPECT_THROW(scenario.run_line("expect nothing else"), std::runtime_error);
  EXPECT_THROW(scenario.run_line("expect click right"), std::runtime_error);
  EXPECT_THROW(scenario.run_line("dance"), std::runtime_error);
}

}  // namespace
}  // namespace hohoemi::test
