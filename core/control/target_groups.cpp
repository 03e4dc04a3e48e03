#include "core/control/target_groups.h"

#include <algorithm>
#include <array>
#include <functional>
#include <limits>
#include <span>
#include <utility>

namespace hohoemi {
namespace {

using Shares = std::array<int, TargetGroups::most_parts>;

constexpr int usual_depth = 4;
constexpr int uncut = 24;  ///< The level at which cutting stops.

int capacity(int depth) { return depth <= 0 ? 1 : TargetGroups::most_parts * capacity(depth - 1); }

/// How many of `count` targets each part should get, so that reaching one takes the fewest scan steps on average.
/// Each further target goes to the part where it adds least; a selection costs about as much as a step.
Shares best_shares(int count, int depth, int parts_on_top) {
  constexpr double impossible = std::numeric_limits<double>::infinity();
  std::vector<double> added_below(count + 1, impossible);  // What the nth target adds to a tree one level lower.
  added_below[1] = 0;
  Shares shares{};
  for (int level = 1; level <= depth; ++level) {
    std::vector<double> added(count + 1, impossible);
    added[1] = 0;
    added[2] = 1 + 2;
    shares = {1, 1};
    const int parts = level == depth ? parts_on_top : TargetGroups::most_parts;
    for (int n = 3; n <= std::min(count, capacity(level)); ++n) {
      const auto cost = [&](int part) { return 1 + part + added_below[shares[part] + 1]; };
      int best = 0;
      for (int part = 1; part < parts; ++part) best = cost(part) < cost(best) ? part : best;
      added[n] = cost(best);
      ++shares[best];
    }
    added_below = std::move(added);
  }
  return shares;
}

/// Sorts the targets along one axis, and returns the empty width before each; negative where they overlap.
std::vector<int> gaps_along(std::span<Target> targets, bool downwards) {
  std::ranges::stable_sort(targets, {}, [downwards](const Target& target) {
    return downwards ? std::pair(target.area.y, target.area.x) : std::pair(target.area.x, target.area.y);
  });
  std::vector<int> gaps;
  int reached = 0;
  for (const Target& target : targets) {
    const Rect& area = target.area;
    const int end = downwards ? area.bottom() : area.right();
    gaps.push_back(gaps.empty() ? -1 : (downwards ? area.y : area.x) - reached);
    reached = gaps.size() == 1 ? end : std::max(reached, end);
  }
  return gaps;
}

}  // namespace

TargetGroups::TargetGroups(Targets targets) : targets_(std::move(targets)), cut_levels_(targets_.size(), uncut) {
  const auto frame = std::stable_partition(targets_.begin(), targets_.end(), std::mem_fn(&Target::in_document));
  in_document_ = static_cast<int>(frame - targets_.begin());
  order(0, in_document_, 1);
  order(in_document_, static_cast<int>(targets_.size()), 1);
}

void TargetGroups::order(int begin, int end, int level) {
  if (end - begin < 2) return;
  const std::span run(targets_.data() + begin, static_cast<std::size_t>(end - begin));
  const int widest_across = std::ranges::max(gaps_along(run, false));
  std::vector<int> gaps = gaps_along(run, true);
  if (level == uncut) return;
  if (widest_across > std::max(std::ranges::max(gaps), -1)) gaps = gaps_along(run, false);
  const int widest = std::ranges::max(gaps);
  if (widest < 0) return;
  int from = begin;
  for (int at = begin + 1; at <= end; ++at) {
    if (at < end && gaps[at - begin] < widest * 3 / 4) continue;
    if (at < end) cut_levels_[at] = level;
    order(std::exchange(from, at), at, level + 1);
  }
}

TargetGroups::Span TargetGroups::whole() const {
  const int count = static_cast<int>(targets_.size());
  int depth = usual_depth;
  while (capacity(depth) < count) ++depth;
  return {0, count, depth};
}

int TargetGroups::best_cut(int ideal, int least, int most) const {
  const auto badness = [&](int cut) {
    return std::pair(cut == in_document_ ? 0 : cut_levels_[cut], std::abs(cut - ideal));
  };
  int best = ideal;
  for (int cut = least; cut <= most; ++cut) best = badness(cut) < badness(best) ? cut : best;
  return best;
}

std::vector<TargetGroups::Span> TargetGroups::parts(Span span) const {
  // The frame is wanted far less often than the page, so all of it shares the last part.
  const int room = capacity(span.depth - 1);
  const Span frame{in_document_, span.end, span.depth - 1};
  const bool has_both = span.begin == 0 && span.depth == whole().depth && in_document_ > 0 && frame.size() > 0;
  if (!has_both || frame.size() > room || in_document_ > (most_parts - 1) * room) return divide(span, most_parts);
  std::vector<Span> found = divide({0, in_document_, span.depth}, most_parts - 1);
  found.push_back(frame);
  return found;
}

std::vector<TargetGroups::Span> TargetGroups::divide(Span span, int most) const {
  if (span.size() < 2) return span.size() == 1 ? std::vector{span} : std::vector<Span>();
  const Shares shares = best_shares(span.size(), span.depth, most);
  const int count = static_cast<int>(std::ranges::count_if(shares, [](int share) { return share > 0; }));
  const int room = capacity(span.depth - 1);
  std::vector<Span> found;
  int ideal = span.begin;
  for (int part = 0, from = span.begin; part < count; ++part) {
    ideal += shares[part];
    const int later = count - part - 1;
    int cut = span.end;
    if (later > 0) {
      // The cut may slide a little to a clear gap, as long as every part can still hold its targets.
      const int least = std::max(from + 1, span.end - later * room);
      const int greatest = std::min(from + room, span.end - later);
      const int slide = std::min(shares[part], shares[part + 1]) / 3;
      const int near = std::clamp(ideal, least, greatest);
      cut = best_cut(near, std::max(least, near - slide), std::min(greatest, near + slide));
    }
    found.push_back({std::exchange(from, cut), cut, span.depth - 1});
  }
  return found;
}

}  // namespace hohoemi
