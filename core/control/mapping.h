#pragma once

#include <compare>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "core/control/board.h"
#include "core/settings.h"

namespace hohoemi {

enum class ControlMode { scan, two_motion, multi_motion };

/// The mode that the settings ask for, or the nearest that so few motions can work.
ControlMode control_mode_for(const Settings& settings, int motions);

/// Whether each of the paper's nine pointer commands has a motion of its own on the main panel.
bool has_direct_motions(ControlMode mode, int motions);

/// What one motion does. An empty verb does nothing.
///
/// Besides the verbs of Session::run there are the scanner's: `select`, `next`, `previous` and `reverse`.
struct Binding {
  Command command;
  Command when_held;  ///< After `control.help_hold_ms`, and after `command`.
  /// Only one of the two is carried out: `when_held` after `control.long_ms`, or else `command` at the release.
  bool either = false;
};

/// A command or a panel that a mapping may name.
struct MappingWord {
  std::string_view name;
  std::string_view label;  ///< English, marked with N_.
};
std::span<const MappingWord> mappable_commands();
std::span<const MappingWord> mappable_panels();

/// What people call one of `mappable_commands`, translated.
std::string command_label(const Command& command);

/// The first of `mappable_panels`. It stands for all, except a main panel on which nine motions are the commands.
inline constexpr std::string_view every_panel = "all";

/// The caregiver's changes to the default mapping. Each control mode has its own.
class Mapping {
 public:
  struct Slot {
    ControlMode mode = ControlMode::scan;
    std::string panel;
    int motion = 0;     ///< 0 is m1.
    bool held = false;  ///< The long motion.

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the comparisons that this generates.
    auto operator<=>(const Slot&) const = default;
  };

  /// Reads `control.mapping`: entries such as "two-motion all m1 short select", with semicolons between.
  /// An entry that it cannot read is passed over.
  explicit Mapping(std::string_view text = "");
  std::string text() const;

  /// One of `mappable_commands`, or none where the default holds.
  std::optional<std::string> change(const Slot& slot) const;
  void set(const Slot& slot, const std::optional<std::string>& command);

  Binding binding(int motion, const Settings& settings, int motions, std::string_view panel, Board::Drive drive) const;

  /// Why this would strand the user, translated; none if it is safe. `text_drive` is that of the text panel's board.
  std::optional<std::string> danger(const Settings& settings, int motions,
                                    Board::Drive text_drive = Board::Drive::groups) const;

  bool operator==(const Mapping&) const = default;

 private:
  std::optional<std::string> danger_on(const MappingWord& panel, Board::Drive drive, const Settings& settings,
                                       int motions) const;

  std::map<Slot, std::string> changes_;
};

/// What `motion` does on a board of the panel named `panel`. If `control.mapping` would strand the user, the default
/// mapping holds instead.
Binding binding_of(int motion, const Settings& settings, int motions, std::string_view panel, Board::Drive drive);

}  // namespace hohoemi
