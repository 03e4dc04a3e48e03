#pragma once

#include <vector>

#include "core/control/target.h"

namespace hohoemi {

/// Divides targets into groups within groups, for scanning.
///
/// The targets are put in reading order by cutting the page at its widest gaps, so that a group is a block, a column
/// or a row. A group that is scanned early is cheap to reach, so it gets more of them.
class TargetGroups {
 public:
  static constexpr int most_parts = 6;

  /// A run of `ordered()`, and the number of selections in which any target of it can be reached.
  struct Span {
    int begin = 0;
    int end = 0;
    int depth = 0;

    int size() const { return end - begin; }
  };

  explicit TargetGroups(Targets targets = {});

  /// The page's own targets, then those of the program's frame.
  const Targets& ordered() const { return targets_; }

  Span whole() const;

  /// At most `most_parts` runs that make up `span`, in scan order.
  std::vector<Span> parts(Span span) const;

 private:
  void order(int begin, int end, int level);
  std::vector<Span> divide(Span span, int most) const;
  int best_cut(int ideal, int least, int most) const;

  Targets targets_;
  std::vector<int> cut_levels_;  ///< Before each target: how late the page was cut there. Lower is a clearer gap.
  int in_document_ = 0;
};

}  // namespace hohoemi
