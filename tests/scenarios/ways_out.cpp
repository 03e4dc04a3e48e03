#include "tests/scenarios/ways_out.h"

#include <algorithm>

#include "core/control/control_settings.h"

namespace hohoemi::test {
namespace {

bool offers(const Group& group, const Command& command) {
  return std::ranges::count(group.cells, command, &Cell::command) > 0;
}

bool offers(const Board& board, const Command& command) {
  return std::ranges::any_of(board.groups, [&](const Group& group) { return offers(group, command); });
}

/// Returns whether `holds` came true before the user lost patience. Nobody waits for the end of a scroll.
bool wait_until(ModeManager& engine, const std::function<bool(const View&)>& holds) {
  const Time latest = engine.session().now() + (engine.view().panel == "scroll" ? 0min : 6min);
  while (!holds(engine.view())) {
    const auto due = engine.deadline();
    if (!due || *due > latest) return false;
    engine.advance(*due);
  }
  return true;
}

void leave_rest(ModeManager& engine, SimulatedUser& user, const std::string& label) {
  const auto lit = [](std::string wanted) {
    return [wanted = std::move(wanted)](const View& view) {
      return std::ranges::any_of(
          view.board->groups, [&](const Group& group) { return group.cells[0].on && group.cells[0].label == wanted; });
    };
  };
  wait_until(engine, [](const View& /*view*/) { return false; });  // Any half-made pattern runs out.
  user.make(0, user.now(), engine.session().settings().duration(rest_hold) + 100ms);
  for (const std::string& next : {std::string("Now"), label}) {
    if (wait_until(engine, lit(next))) user.make(0, user.now() + SimulatedUser::reaction);
  }
}

bool hold_for_help(ModeManager& engine, SimulatedUser& user) {
  for (int motion = 0; motion < engine.session().motions(); ++motion) {
    if (engine.binding(motion).when_held.verb.empty()) continue;
    user.make(motion, user.now(), engine.session().settings().duration(help_hold) + 100ms);
    return true;
  }
  return false;
}

std::optional<int> motions_to(ModeManager& engine, const std::string& panel) {
  const Command opening{"open", panel};
  SimulatedUser user(engine);
  for (int attempt = 0; attempt < 8; ++attempt) {
    const View seen = engine.view();
    if (panel == "call" ? seen.calling : seen.panel == panel) return static_cast<int>(user.motions().size());
    if (seen.panel == "rest") {
      leave_rest(engine, user, panel == "call" ? "Call" : "Wake");
    } else if (seen.board->drive == Board::Drive::panel) {
      if (!wait_until(engine, [&](const View& view) {
            return view.panel != seen.panel || view.board->drive != Board::Drive::panel;
          })) {
        if (!hold_for_help(engine, user)) user.make(0, user.now());
      }
    } else if ((seen.panel == "help" && (panel != "call" || seen.highlight.value_or(Highlight()).group < 2)) ||
               !hold_for_help(engine, user)) {
      // A group that was entered by mistake is left by waiting, which costs no motion.
      wait_until(engine, [&](const View& view) {
        if (!view.highlight || view.board != seen.board) return true;
        const Group& group = view.board->groups[view.highlight->group];
        return view.highlight->cell == Highlight::whole_group || group.cells.size() == 1;
      });
      for (const Command& way : {opening, Command{"open", "more"}, Command{"page", "menu"}}) {
        if (engine.view().board == seen.board && offers(*seen.board, way)) user.select(way);
      }
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<int> motions_to_call(ModeManager& engine) { return motions_to(engine, "call"); }
std::optional<int> motions_to_main(ModeManager& engine) { return motions_to(engine, "pointer"); }

}  // namespace hohoemi::test
