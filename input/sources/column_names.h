#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

namespace hohoemi {

/// What a column's heading says, however it was spelt: "Time (ms)", "time_ms" and "ＴＩＭＥ［ｍｓ］" are alike.
struct ColumnName {
  explicit ColumnName(std::string_view heading);

  bool is_one_of(std::initializer_list<std::string_view> stems) const;
  bool is_time() const;
  bool is_counter() const;
  bool is_label() const;

  /// Whether it is "ch2", "Channel 2" or the like.
  bool is_channel() const;

  /// The stem without the number at its end, and that number.
  std::string_view prefix() const;
  std::optional<int> number() const;

  std::string stem;               ///< Folded, with no unit, space or punctuation.
  std::optional<double> seconds;  ///< The length of its unit, if it names a unit of time.
};

/// One spelling for a motion's name, to compare by.
std::string label_key(std::string_view label);

/// Whether a label's key means that there is no motion.
bool is_rest_key(std::string_view key);

}  // namespace hohoemi
