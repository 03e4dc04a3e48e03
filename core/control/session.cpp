#include "core/control/session.h"

#include <utility>

#include "core/control/control_settings.h"
#include "core/error.h"
#include "core/strings.h"

namespace hohoemi {

double glide_speed(const Settings& settings, double speed) {
  // Proportional to F_V(t1) as in Shima 2012, above a floor that lets the slowest motion still get somewhere.
  constexpr double slowest = 40;
  constexpr double range = 520;
  return (slowest + range * speed) * settings.number(pointer_speed) / 100;
}

double steering_speed(const Settings& settings, double strength) {
  // Squared, so that the gentle half of the range is slow enough for single pixels.
  constexpr double slowest = 20;
  constexpr double range = 800;
  const double share = std::clamp(strength, 0.0, 1.0);
  return (slowest + range * share * share) * settings.number(pointer_speed) / 100;
}

Session::Session(Settings settings, int motions, std::vector<Rect> monitors)
    : settings_(std::move(settings)), motions_(motions), hands_(std::move(monitors)) {}

bool Session::run(const Command& command) {
  const auto& [verb, argument] = command;
  if (verb == "open") {
    opening_ = Command::parse(argument);
  } else if (verb == "drag") {
    if (argument != (hands_.dragging() ? "down" : "up")) hands_.toggle_drag();
  } else if (verb == "move") {
    const Command place = Command::parse(argument);
    hands_.move({to_int(place.verb).value_or(hands_.pointer().x), to_int(place.argument).value_or(hands_.pointer().y)});
  } else if (verb == "glide") {
    start_glide(argument);
  } else if (verb == "modifier") {
    hands_.toggle_modifier(argument);
  } else if (verb == "launch") {
    launch(argument);
  } else if (verb == "browse") {
    emit(action::Browse{argument});
  } else if (verb == "repeat") {
    if (!last_command_ || !run_on_desktop(*last_command_)) notice(tr("There is nothing to repeat yet."));
  } else if (run_on_desktop(command)) {
    last_command_ = command;
  } else {
    return false;
  }
  return true;
}

bool Session::run_on_desktop(const Command& command) {
  const auto& [verb, argument] = command;
  if (verb == "click") {
    const MouseButton other = argument == "middle" ? MouseButton::middle : MouseButton::left;
    hands_.click(argument == "right" ? MouseButton::right : other, argument == "double" ? 2 : 1);
  } else if (verb == "key") {
    if (const auto chord = parse_chord(argument)) hands_.press(*chord);
  } else if (verb == "type") {
    emit(action::Text{argument});
  } else {
    return false;
  }
  return true;
}

void Session::start_glide(std::string_view direction) {
  const double speed = glide_speed(settings_, speed_);
  const auto along = [&](std::string_view forward, std::string_view backward) {
    return direction == forward ? speed : direction == backward ? -speed : 0;
  };
  if (in_motion_) hands_.glide(along("right", "left"), along("down", "up"), now_);
}

void Session::launch(std::string_view command_line) {
  try {
    if (auto arguments = split_arguments(command_line); !arguments.empty()) emit(action::Launch{std::move(arguments)});
  } catch (const Error& error) {
    notice(error.what());
  }
}

void Session::run_later(Duration delay, Command command) {
  waiting_.push_back({(waiting_.empty() ? now_ : waiting_.back().due) + delay, std::move(command)});
}

void Session::emit(Action action) {
  collect_hands();
  actions_.push_back({now_, std::move(action)});
}

void Session::notice(std::string text) {
  notice_ = std::move(text);
  notice_until_ = now_ + 4s;
}

void Session::change_setting(const Setting& setting, std::string_view value) {
  settings_.set(setting, value);
  emit(action::Save{std::string(setting_records), std::string(setting.key), std::string(settings_.text(setting))});
}

void Session::watch_targets(bool watching) {
  targets_.reset();
  emit(action::WatchTargets{watching});
}

void Session::set_calling(bool calling) {
  if (std::exchange(calling_, calling) == calling) return;
  emit(action::Call{calling});
  if (calling) launch(settings_.text(call_command));
}

void Session::collect_hands() {
  for (Action& action : hands_.take_actions()) actions_.push_back({now_, std::move(action)});
}

std::vector<TimedAction> Session::take_actions() {
  collect_hands();
  return std::exchange(actions_, {});
}

}  // namespace hohoemi
