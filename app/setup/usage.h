#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

#include "core/control/action.h"
#include "core/control/session.h"
#include "core/motion.h"
#include "core/records.h"

namespace hohoemi {

/// The kind of the records that hold counts of use: one for each run on each day. They never hold what was written.
inline constexpr std::string_view usage_records = "usage";

struct Usage {
  double motions = 0;
  double rejected = 0;
  double corrections = 0;
  double characters = 0;       ///< Sent from the text panel; passwords are left out.
  double writing_seconds = 0;  ///< On the text panel, without long pauses.
  double strength_sum = 0;

  /// None without the use that they would measure.
  std::optional<double> characters_a_minute() const;
  std::optional<double> strength_percent() const;

  bool operator==(const Usage&) const = default;
};

/// The local date as 2026-03-14.
std::string date_days_ago(int days);

/// Counts what the running assistant's user does.
class UsageCounter {
 public:
  explicit UsageCounter(std::function<std::string()> today = [] { return date_days_ago(0); });

  /// Call it after the engine has been fed the event.
  void feel(const MotionEvent& event, const Session& session);
  void see(const Action& action);

  /// The record to save, if it has changed.
  std::optional<action::Save> take_save();

  /// The same, but only every few seconds, to spare the disk.
  std::optional<action::Save> take_due_save(Time now);

 private:
  std::function<std::string()> today_;
  std::string run_;
  std::string date_;
  Usage counts_;
  Usage saved_;
  Time next_save_{};
  int corrections_seen_ = 0;
  bool on_text_panel_ = false;
  bool was_on_text_panel_ = false;  ///< When the present motion began.
  std::optional<Time> last_end_;
};

/// By date. Records that cannot be read are passed over.
std::map<std::string, Usage> usage_by_day(const Records& records);

/// With a header in the interface language.
std::string usage_csv(const std::map<std::string, Usage>& days);

}  // namespace hohoemi
