#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>

#include "core/signal_time.h"
#include "core/translate.h"

namespace hohoemi {

/// The one declaration of a setting. Checking, the command line and the settings page all come from it.
/// Each part declares its own as constants, and lists them in a SettingList.
struct Setting {
  enum class Type { flag, number, choice, text };

  std::string_view key;
  Type type;
  std::string_view fallback;     ///< The default, as it is written on the command line.
  std::string_view description;  ///< English, marked with N_.
  int least = 0;                 ///< Numbers are whole, from `least` to `most`.
  int most = 0;
  std::string_view choices;  ///< Separated by spaces.

  /// `value` in its stored spelling. Throws an Error that gives the range if it is not allowed.
  std::string checked(std::string_view value) const;

  /// The allowed values, in words.
  std::string range() const;
};

constexpr Setting flag_setting(std::string_view key, bool fallback, std::string_view description) {
  return {key, Setting::Type::flag, fallback ? "true" : "false", description};
}
constexpr Setting number_setting(std::string_view key, std::string_view fallback, int least, int most,
                                 std::string_view description) {
  return {key, Setting::Type::number, fallback, description, least, most};
}
/// The first choice is the default.
constexpr Setting choice_setting(std::string_view key, std::string_view choices, std::string_view description) {
  return {key, Setting::Type::choice, choices.substr(0, choices.find(' ')), description, 0, 0, choices};
}
constexpr Setting text_setting(std::string_view key, std::string_view fallback, std::string_view description) {
  return {key, Setting::Type::text, fallback, description};
}

using SettingList = std::span<const Setting* const>;

/// The values of all settings. Every value in it has been checked.
class Settings {
 public:
  /// Throws as Setting::checked does, and then changes nothing.
  void set(const Setting& setting, std::string_view value);

  std::string_view text(const Setting& setting) const;
  bool flag(const Setting& setting) const { return text(setting) == "true"; }
  int number(const Setting& setting) const;

  /// A number setting that counts milliseconds.
  Duration duration(const Setting& setting) const { return std::chrono::milliseconds(number(setting)); }

  bool operator==(const Settings&) const = default;

 private:
  std::map<std::string_view, std::string> values_;
};

}  // namespace hohoemi
