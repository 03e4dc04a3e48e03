#include "core/control/pointing_user.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>

#include "core/control/control_settings.h"

namespace hohoemi {
namespace {

/// By Box and Muller, because std::normal_distribution differs between standard libraries.
std::function<Duration()> seeded_errors(std::uint32_t seed) {
  return [random = std::mt19937(seed)]() mutable {
    constexpr double sigma = 0.080;
    const auto uniform = [&random] { return (static_cast<double>(random()) + 0.5) / 4294967296.0; };
    const double radius = std::sqrt(-2 * std::log(uniform()));
    return from_seconds(sigma * radius * std::cos(2 * std::numbers::pi * uniform()));
  };
}

bool opens_pointing(const Cell& cell) { return cell.icon == "crosshair" && cell.command.verb == "open"; }

/// The way that the pointer has still to go along one axis, across first: 0 up, 1 left, 2 right or 3 down.
std::pair<int, double> next_push(Point pointer, const Rect& target) {
  const Point goal = target.centre();
  if (!target.contains({pointer.x, goal.y})) return {goal.x < pointer.x ? 1 : 2, std::abs(goal.x - pointer.x)};
  return {goal.y < pointer.y ? 0 : 3, std::abs(goal.y - pointer.y)};
}

}  // namespace

PointingUser::PointingUser(ModeManager& manager, std::uint32_t seed, SimulatedUser::Sensing sensing)
    : manager_(manager), user_(manager, seeded_errors(seed), std::move(sensing)) {}

bool PointingUser::reach(const Rect& target) {
  constexpr int patience = 200;
  constexpr int within_fine_reach = 15;
  const Point goal = target.centre();
  const auto holds_goal = [goal](const Cell& cell) {
    return !cell.outlines.empty() && cell.outlines[0].contains(goal);
  };
  for (int attempt = 0; attempt < patience; ++attempt) {
    const View seen = user_.view();
    const bool glides = seen.panel == "pointer" && (seen.board->keeps_place || seen.board->groups.empty());
    if ((glides || seen.panel == "click") && target.contains(seen.pointer)) return true;
    if (glides) {
      glide_towards(target);
    } else if (seen.panel == "click" && target.grown(within_fine_reach).contains(seen.pointer)) {
      user_.select([](const Cell& cell) { return cell.command.argument.ends_with("fine"); });
    } else if (seen.panel == "steer") {
      steer_towards(target);
    } else if (seen.board->drive == Board::Drive::panel) {
      stop_line(target);
    } else if (!user_.select(holds_goal) && !user_.select(opens_pointing)) {
      user_.select({"open", "pointer"});
    }
  }
  return false;
}

bool PointingUser::click(const Rect& target) {
  return reach(target) && user_.select({user_.view().panel == "click" ? "press" : "click", "left"});
}

void PointingUser::glide_towards(const Rect& target) {
  static constexpr const char* directions[] = {"up", "left", "right", "down"};
  const auto [direction, distance] = next_push(user_.view().pointer, target);
  // They know their own speeds, and pick the one that takes a second and a half.
  const Settings& settings = manager_.session().settings();
  const double slowest = glide_speed(settings, 0);
  const double wanted = (distance / 1.5 - slowest) / (glide_speed(settings, 1) - slowest);
  const double speed = std::round(std::clamp(wanted, 0.0, 1.0) * 100) / 100;
  user_.select({"glide", directions[direction]}, from_seconds(distance / glide_speed(settings, speed)), speed);
}

void PointingUser::steer_towards(const Rect& target) {
  const Point pointer = user_.view().pointer;
  if (target.contains(pointer)) {
    user_.wait(100ms);
    return;
  }
  const auto [direction, distance] = next_push(pointer, target);
  const double strength = distance > 400 ? 0.8 : distance > 60 ? 0.35 : 0.15;
  const double speed = steering_speed(manager_.session().settings(), strength);
  user_.make(direction, user_.now(), from_seconds(distance / speed), 0.5, strength);
}

/// Watches the moving line, and times a motion for the moment when it will cross the goal.
void PointingUser::stop_line(const Rect& target) {
  constexpr Duration glance = 10ms;
  constexpr double foresight = 0.35;
  const View first = user_.view();
  if (first.marks.empty()) {
    user_.wait(1s);
    return;
  }
  const bool level = first.marks.back().area.height == 1;
  const bool fine = first.marks.front().kind == Mark::Kind::band;
  const auto along = [level](Point point) { return level ? point.y : point.x; };
  const auto line = [&](const View& seen) { return along({seen.marks.back().area.x, seen.marks.back().area.y}); };
  const int goal = along(target.centre());
  const Time ready = user_.now() + SimulatedUser::reaction;
  const int selecting = user_.motion_for({"select", ""}).value_or(0);

  int last = line(first);
  int heading = 0;
  std::pair set_off{user_.now(), last};
  for (View seen = first; seen.board == first.board; user_.wait(glance), seen = user_.view()) {
    const int at = line(seen);
    if (at != last && (at > last ? 1 : -1) != heading) {
      heading = at > last ? 1 : -1;
      set_off = {user_.now(), at};
    }
    last = at;
    if (!fine && user_.now() >= ready && std::abs(goal - at) < 30) {
      user_.make(selecting, user_.now());
      return;
    }
    if (std::abs(at - set_off.second) < 5) continue;
    const double seconds_left = (goal - at) * to_seconds(user_.now() - set_off.first) / (at - set_off.second);
    const Time crossing = user_.now() + from_seconds(seconds_left);
    const bool in_band = !fine || first.marks.front().area.contains(target.centre());
    if (in_band && seconds_left >= 0 && seconds_left < foresight && crossing >= ready) {
      user_.make(selecting, crossing);
      return;
    }
  }
}

}  // namespace hohoemi
