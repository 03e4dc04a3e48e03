#pragma once

#include <functional>
#include <memory>
#include <sstream>
#include <string>

#include "app/assistant/output.h"
#include "core/control/pointing_user.h"
#include "core/records.h"
#include "tests/support/test_desktop.h"

namespace hohoemi::test {

/// The product's panels, for a person with nothing saved.
ModeManager fresh_engine(ModeManager::Setup setup);

/// Selects each cell by its label. Throws if one is not there.
void select_labels(SimulatedUser& user, const std::vector<std::string>& labels);

/// The simulated user at a real desktop. The engine's time is theirs, so a test skips the waits between scan steps and
/// holds on a busy machine, while every event and every target is real.
class DeskUser {
 public:
  /// Enters `desktop`. Make it before the programs that are to be worked.
  DeskUser(TestDesktop& desktop, int motions, const Records& settings = {});

  ModeManager& engine() { return engine_; }
  int motions() const { return static_cast<int>(user_.motions().size() + pointing_.motions().size()); }

  Time last_release() const { return user_.motions().back().release; }

  void select(const std::vector<std::string>& labels);
  void wait(Duration duration);
  void make_motion();

  /// Brings the pointer into `place` from the main or the click panel.
  void reach(const Rect& place);

  /// Waits until the active window shows a target of this name, and returns where it is.
  Rect find(const std::string& name);

  /// On the targets panel, picks one of those that the last `find` saw.
  void pick(const std::string& name);

 private:
  void carry_out();

  std::ostringstream log_;
  std::unique_ptr<Output> output_;
  ModeManager engine_;
  SimulatedUser user_{engine_};
  PointingUser pointing_{engine_};
  Targets targets_;
};

/// The command that starts Chromium on a page, as the value of `desktop.browser`.
std::string browser_setting(const TestDesktop& desktop, const std::string& body);

/// Waits for the page in the focused window to report `text`; returns what it last reported.
std::string await_report(const TestDesktop& desktop, const std::string& text);

}  // namespace hohoemi::test
