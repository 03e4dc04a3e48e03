#include "app/ui/placement.h"

#include <algorithm>
#include <array>
#include <tuple>

namespace hohoemi {
namespace {

constexpr int screen_margin = 8;

// A corner is a sum of these.
constexpr int at_left = 1;
constexpr int at_top = 2;

Rect in_corner(int corner, const Rect& size, const Rect& monitor) {
  const Rect room = monitor.grown(-screen_margin);
  return {(corner & at_left) != 0 ? room.x : room.right() - size.width,
          (corner & at_top) != 0 ? room.y : room.bottom() - size.height, size.width, size.height};
}

/// Where the next click may land.
std::vector<Point> working_points(const View& view, std::optional<Point> pointer) {
  std::vector<Point> points;
  if (view.aim) points.push_back(*view.aim);
  if (std::ranges::count(view.marks, Mark::Kind::lit, &Mark::kind) == 1) {
    points.push_back(std::ranges::find(view.marks, Mark::Kind::lit, &Mark::kind)->area.centre());
  }
  if (pointer && !view.calling) points.push_back(*pointer);
  return points;
}

}  // namespace

double panel_scale(const Rect& natural, const Rect& monitor, int percent) {
  const double suited = std::max(1.0, std::min(monitor.width, monitor.height) / 1080.0);
  const Rect room = monitor.grown(-screen_margin);
  return std::max(0.1, std::min({suited * percent / 100, static_cast<double>(room.width) / natural.width,
                                 static_cast<double>(room.height) / natural.height}));
}

bool user_is_acting(const View& view) { return view.frozen || !view.motion.empty(); }

Rect Placement::place(const View& view, const Rect& size, const Rect& monitor, std::string_view home) {
  const int home_corner = (home.ends_with("left") ? at_left : 0) + (home.starts_with("top") ? at_top : 0);
  const bool may_go_home = view.board != board_ || home != home_;
  board_ = view.board;
  home_ = home;
  if (!pointer_ || user_is_acting(view)) pointer_ = view.pointer;

  const int clearance = std::min(monitor.width, monitor.height) / 16;
  // Marks may follow the pointer, and would then chase the panel away from a caregiver's mouse.
  const Rect present = in_corner(corner_, size, monitor);
  if (!may_go_home && view.pointer != pointer_ && present.grown(3 * clearance).contains(view.pointer)) return present;

  const std::vector<Point> points = working_points(view, pointer_);
  const auto badness = [&](int corner) {
    const Rect area = in_corner(corner, size, monitor);
    const auto points_in = [&](const Rect& zone) {
      return std::ranges::count_if(points, [&](Point point) { return zone.contains(point); });
    };
    const bool hides_marks = std::ranges::any_of(view.marks, [&](const Mark& mark) {
      return !intersection(mark.area, area.grown(mark.kind == Mark::Kind::line ? clearance : 0)).empty();
    });
    return std::tuple(view.aim && area.contains(*view.aim), points_in(area), points_in(area.grown(clearance)),
                      hides_marks, !may_go_home && corner != corner_, corner ^ home_corner);
  };
  corner_ = std::ranges::min(std::array{0, at_left, at_top, at_left + at_top}, {}, badness);
  return in_corner(corner_, size, monitor);
}

}  // namespace hohoemi
