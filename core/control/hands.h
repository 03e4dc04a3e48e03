#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/control/action.h"

namespace hohoemi {

/// The keys of a chord such as "Ctrl+Shift+t", as action::Key names them; none if one of them is no key.
std::optional<std::vector<std::string>> parse_chord(std::string_view chord);

/// The user's hands on the mouse and keyboard. It knows all that is pressed, so one routine can release it.
///
/// A sticky modifier is only latched: it goes down just for the next click or key, so it cannot stick on the desktop.
class Hands {
 public:
  /// The pointer starts at the centre of the first monitor. There must be one.
  explicit Hands(std::vector<Rect> monitors);

  Point pointer() const { return pointer_; }
  const std::vector<Rect>& monitors() const { return monitors_; }
  void set_monitors(std::vector<Rect> monitors);

  /// The monitor that holds `point`, or else the nearest.
  Rect monitor_at(Point point) const;

  /// Somebody else has moved the pointer.
  void found_pointer_at(Point point);

  /// To the nearest point on a monitor.
  void move(Point to);

  void click(MouseButton button, int times);
  void press(const std::vector<std::string>& chord);

  /// Presses the left button, or releases it if it is down.
  void toggle_drag();
  bool dragging() const { return dragging_; }

  /// Keeps a key down until `release_all`.
  void hold_key(const std::string& key);

  void toggle_modifier(const std::string& key);
  const std::vector<std::string>& modifiers() const { return modifiers_; }
  void clear_modifiers() { modifiers_.clear(); }

  /// Starts the pointer moving, or changes its course, in pixels a second.
  void glide(double dx, double dy, Time now);
  void stop_glide() { glide_.reset(); }
  bool gliding() const { return glide_.has_value(); }
  void advance(Time now);

  /// Stops the pointer, and releases the button and every key.
  void release_all();

  /// What has been done since the last call.
  std::vector<Action> take_actions();

 private:
  struct Glide {
    double x, y;    ///< Where it was at `since`, between pixels too.
    double dx, dy;  ///< Pixels a second.
    Time since;
  };

  void hold_modifiers();
  void release_keys(std::size_t keep);

  std::vector<Rect> monitors_;
  Point pointer_;
  std::optional<Glide> glide_;
  bool dragging_ = false;
  std::vector<std::string> keys_down_;
  std::vector<std::string> modifiers_;
  std::vector<Action> actions_;
};

}  // namespace hohoemi
