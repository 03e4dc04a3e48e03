#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/geometry.h"
#include "core/music/music_action.h"
#include "core/signal_time.h"

namespace hohoemi {

enum class MouseButton { left, middle, right };

/// Everything that the engine asks of the world.
namespace action {

struct Move {
  Point to;
};
struct Button {
  MouseButton button = MouseButton::left;
  bool down = false;
};
/// One of `named_keys`, or a printable ASCII character, letters in lower case.
struct Key {
  std::string key;
  bool down = false;
};
/// UTF-8 for the focused program, to arrive intact whatever the layout or input method.
struct Text {
  std::string text;
  bool secret = false;  ///< A password: keep it out of clipboard histories.
};
/// Wheel notches; positive is right and down.
struct Scroll {
  int dx = 0;
  int dy = 0;
};
/// A program and its arguments, never given to a shell.
struct Launch {
  std::vector<std::string> arguments;
};
/// Opens an address in the default browser; with none, starts that browser.
struct Browse {
  std::string address;
};
struct Speak {
  std::string text;
  std::string reading;   ///< In kana, for voices that cannot read kanji; may be empty.
  std::string language;  ///< "ja" or "en"; empty for the interface language.
};
/// The highlight has moved. Ticks if `spoken` is empty.
struct Cue {
  std::string spoken;
};
/// Starts or stops the alarm.
struct Call {
  bool ringing = false;
};
/// Another panel has opened.
struct Panel {
  std::string name;
};
/// Asks for the active window's targets until told to stop.
struct WatchTargets {
  bool watching = false;
};
/// Writes a record to the profile, or erases it if there is no value. Never printed or logged.
struct Save {
  std::string kind;
  std::string key;
  std::optional<std::string> value;
};

}  // namespace action

using Action = std::variant<action::Move, action::Button, action::Key, action::Text, action::Scroll, action::Launch,
                            action::Browse, action::Speak, action::Cue, action::Call, action::Panel,
                            action::WatchTargets, action::Save, action::Music>;

struct TimedAction {
  Time time{};
  Action action;
};

/// The kind of the records that hold settings.
inline constexpr std::string_view setting_records = "setting";

inline constexpr std::string_view named_keys[] = {
    "Ctrl", "Shift", "Alt", "Super", "Enter", "Tab", "Esc",  "Space",  "Backspace", "Delete", "Insert",
    "Left", "Right", "Up",  "Down",  "Home",  "End", "Menu", "PageUp", "PageDown",  "F1",     "F2",
    "F3",   "F4",    "F5",  "F6",    "F7",    "F8",  "F9",   "F10",    "F11",       "F12"};

}  // namespace hohoemi
