#pragma once

#include <deque>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/control/simulated_user.h"
#include "core/records.h"

namespace hohoemi::test {

/// Plays one scenario through the real engine and panels. README.md beside this file gives the language.
class Scenario {
 public:
  /// Throws an exception that says what was expected and what happened instead.
  void run_line(const std::string& line);

  int expectations() const { return expectations_; }

 private:
  using Words = std::vector<std::string>;

  bool prepare(const Words& words);
  bool act(const Words& words);
  void make_motion(const Words& words);
  void wait_for(const std::string& label);
  void expect_action(const Words& words);
  bool expect_state(const Words& words);
  void expect_next(const std::string& action);
  void collect_actions();
  ModeManager& engine();

  ModeManager::Setup setup_{.motions = {"m1"}};
  std::map<std::string, Records, std::less<>> records_;
  Targets targets_;
  std::optional<ModeManager> engine_;
  std::optional<SimulatedUser> user_;
  std::deque<std::string> actions_;
  int motions_made_ = 0;
  int expectations_ = 0;
};

}  // namespace hohoemi::test
