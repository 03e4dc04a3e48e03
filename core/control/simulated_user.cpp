#include "core/control/simulated_user.h"

#include <algorithm>

#include "core/control/control_settings.h"

namespace hohoemi {
namespace {

std::optional<Highlight> find_cell(const Board& board, const SimulatedUser::Wanted& wanted) {
  for (int group = 0; group < std::ssize(board.groups); ++group) {
    const std::vector<Cell>& cells = board.groups[group].cells;
    for (int cell = 0; cell < std::ssize(cells); ++cell) {
      if (!cells[cell].command.verb.empty() && wanted(cells[cell])) return Highlight{group, cell};
    }
  }
  return std::nullopt;
}

/// Whether `to` is nearer by stepping backwards round a ring of `size` places.
bool nearer_backwards(int from, int to, int size) { return (from - to + size) % size < (to - from + size) % size; }

}  // namespace

SimulatedUser::SimulatedUser(ModeManager& manager, std::function<Duration()> timing_error, Sensing sensing)
    : manager_(manager), timing_error_(std::move(timing_error)), sensing_(std::move(sensing)) {}

std::optional<int> SimulatedUser::motion_for(const Command& command) const {
  for (int motion = 0; motion < manager_.session().motions(); ++motion) {
    if (manager_.binding(motion).command == command) return motion;
  }
  return std::nullopt;
}

Time SimulatedUser::with_error(Time meant, Time earliest) {
  const Duration error = timing_error_ ? timing_error_() : 0s;
  meant = std::max(meant, earliest);
  return std::chrono::ceil<std::chrono::milliseconds>(meant + error < earliest ? meant - error : meant + error);
}

void SimulatedUser::make(int motion, Time onset, Duration hold, double speed, double strength) {
  const Settings& settings = manager_.session().settings();
  const Duration pause = std::max(reaction, settings.duration(scan_ignore_repeat));
  const Time begin = with_error(onset, std::max(now(), (motions_.empty() ? 0s : motions_.back().release) + pause));
  const Time end = with_error(begin + hold, begin + std::max(shortest_hold, settings.duration(scan_hold)));
  motions_.push_back({begin, begin, end, motion, speed, strength});
  for (const MotionEvent& event : sensing_(motions_.back())) manager_.feed(event);
}

bool SimulatedUser::select(const Command& command, Duration hold, double speed) {
  if (const auto direct = motion_for(command)) {
    make(*direct, now(), hold, speed);
    return true;
  }
  return select([&command](const Cell& cell) { return cell.command == command; }, hold, speed);
}

bool SimulatedUser::select(const Wanted& wanted, Duration hold, double speed) {
  constexpr int patience = 1000;
  for (int attempt = 0; attempt < patience; ++attempt) {
    const View seen = view();
    const auto goal = find_cell(*seen.board, wanted);
    const auto selecting = motion_for({"select", ""});
    if (!goal || !selecting || seen.board->drive == Board::Drive::panel) return false;

    const auto lit = seen.highlight;
    const bool leads_there = !lit || lit == Highlight{goal->group, Highlight::whole_group} ||
                             (lit->group != goal->group && lit->cell == Highlight::way_back);
    const auto moves_on = manager_.deadline();
    if ((lit != goal && !leads_there) || (moves_on && *moves_on <= now() + reaction)) {
      approach(seen, *goal);
      continue;
    }
    wait(reaction);
    if (lit == goal) {
      make(*selecting, now(), hold, speed);
      return true;
    }
    make(*selecting, now());
  }
  return false;
}

void SimulatedUser::approach(const View& seen, Highlight goal) {
  const Highlight lit = seen.highlight.value_or(goal);
  const auto next = motion_for({"next", ""});
  const bool running = seen.board->drive == Board::Drive::running_row;
  if (!next || lit == goal || (running && lit.group == goal.group)) {
    manager_.advance(manager_.deadline().value_or(now() + reaction));
    return;
  }
  const int cells = static_cast<int>(seen.board->groups[lit.group].cells.size());
  const auto ring_place = [cells](int cell) { return cell == Highlight::way_back ? cells : cell; };
  const bool backwards =
      lit.cell == Highlight::whole_group || cells == 1
          ? nearer_backwards(lit.group, goal.group, static_cast<int>(seen.board->groups.size()))
          : nearer_backwards(ring_place(lit.cell), lit.group == goal.group ? goal.cell : cells, cells + 1);
  make(backwards ? motion_for({"previous", ""}).value_or(*next) : *next, now());
}

}  // namespace hohoemi
