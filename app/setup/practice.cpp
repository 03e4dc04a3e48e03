#include "app/setup/practice.h"

#include "core/control/board_builder.h"
#include "core/control/control_settings.h"

namespace hohoemi::setup {
namespace {

class PracticePanel : public Panel {
 public:
  PracticePanel(std::string_view name, Practice::Tally& tally) : name_(name), tally_(tally) {}

  std::string_view name() const override { return name_; }

  Board board(const Session& /*session*/) const override {
    std::vector<Cell> row;
    row.reserve(Practice::cells);
    for (int cell = 0; cell < Practice::cells; ++cell)
      row.push_back(make_cell("", cell == tally_.wanted ? "hit" : "miss"));
    return BoardBuilder("").singles(std::move(row)).scanned();
  }

  void handle(const Command& command, Session& /*session*/) override {
    ++(command.verb == "hit" ? tally_.hits : tally_.misses);
    if (command.verb == "hit") tally_.wanted = (tally_.wanted + 2) % Practice::cells;
  }

 private:
  std::string_view name_;
  Practice::Tally& tally_;
};

/// The game stands in for the help menu too, which a long hold opens.
Panels practice_panels(Practice::Tally& tally) {
  Panels panels;
  for (const char* name : {"practice", "help"}) panels.push_back(std::make_unique<PracticePanel>(name, tally));
  return panels;
}

Settings without_pauses(Settings settings) {
  settings.set(scan_loops, "0");
  return settings;
}

}  // namespace

Practice::Practice(Settings settings, std::vector<std::string> motions, Time start)
    : engine_({.settings = without_pauses(std::move(settings)),
               .motions = std::move(motions),
               .first_panel = "practice",
               .start = start},
              practice_panels(tally_)) {}

void Practice::feed(const std::vector<MotionEvent>& events, Time now) {
  for (const MotionEvent& event : events) engine_.feed(event);
  engine_.advance(now);
  engine_.take_actions();
}

}  // namespace hohoemi::setup
