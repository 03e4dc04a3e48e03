#include "core/control/hands.h"

#include <algorithm>
#include <utility>

#include "core/strings.h"

namespace hohoemi {

std::optional<std::vector<std::string>> parse_chord(std::string_view chord) {
  std::vector<std::string> keys;
  while (!chord.empty()) {
    const auto plus = chord.find('+', 1);  // A leading plus is the plus key.
    const std::string key = ascii_lower(trim(chord.substr(0, plus)));
    const auto* named = std::ranges::find(named_keys, key, ascii_lower);
    if (named != std::end(named_keys)) {
      keys.emplace_back(*named);
    } else if (key.size() == 1 && key[0] > ' ' && key[0] <= '~') {
      keys.push_back(key);
    } else {
      return std::nullopt;
    }
    if (plus == std::string_view::npos) return keys;
    chord.remove_prefix(plus + 1);
  }
  return std::nullopt;
}

Hands::Hands(std::vector<Rect> monitors) : monitors_(std::move(monitors)), pointer_(monitors_.at(0).centre()) {}

void Hands::set_monitors(std::vector<Rect> monitors) {
  if (monitors.empty()) return;
  monitors_ = std::move(monitors);
  pointer_ = monitor_at(pointer_).clamp(pointer_);
}

Rect Hands::monitor_at(Point point) const {
  return std::ranges::min(monitors_, {}, [point](const Rect& monitor) {
    const Point nearest = monitor.clamp(point);
    return std::abs(nearest.x - point.x) + std::abs(nearest.y - point.y);
  });
}

void Hands::found_pointer_at(Point point) {
  if (!glide_) pointer_ = point;
}

void Hands::move(Point to) {
  pointer_ = monitor_at(to).clamp(to);
  actions_.emplace_back(action::Move{pointer_});
}

void Hands::hold_key(const std::string& key) {
  if (std::ranges::count(keys_down_, key) > 0) return;
  keys_down_.push_back(key);
  actions_.emplace_back(action::Key{key, true});
}

void Hands::hold_modifiers() {
  for (const std::string& key : std::exchange(modifiers_, {})) hold_key(key);
}

void Hands::release_keys(std::size_t keep) {
  for (; keys_down_.size() > keep; keys_down_.pop_back()) actions_.emplace_back(action::Key{keys_down_.back(), false});
}

void Hands::click(MouseButton button, int times) {
  if (dragging_) {
    toggle_drag();  // Any click drops what is being dragged.
    return;
  }
  const std::size_t held = keys_down_.size();
  hold_modifiers();
  for (int i = 0; i < 2 * times; ++i) actions_.emplace_back(action::Button{button, i % 2 == 0});
  release_keys(held);
}

void Hands::press(const std::vector<std::string>& chord) {
  const std::size_t held = keys_down_.size();
  hold_modifiers();
  for (const std::string& key : chord) hold_key(key);
  release_keys(held);
}

void Hands::toggle_drag() {
  dragging_ = !dragging_;
  if (dragging_) hold_modifiers();
  actions_.emplace_back(action::Button{MouseButton::left, dragging_});
  if (!dragging_) release_keys(0);
}

void Hands::toggle_modifier(const std::string& key) {
  if (std::erase(modifiers_, key) == 0) modifiers_.push_back(key);
}

void Hands::glide(double dx, double dy, Time now) {
  advance(now);
  glide_ = Glide{glide_ ? glide_->x : pointer_.x, glide_ ? glide_->y : pointer_.y, dx, dy, now};
}

void Hands::advance(Time now) {
  if (!glide_) return;
  const double seconds = to_seconds(now - std::exchange(glide_->since, now));
  const Rect all = bounds(monitors_);
  glide_->x = std::clamp<double>(glide_->x + glide_->dx * seconds, all.x, all.right() - 1);
  glide_->y = std::clamp<double>(glide_->y + glide_->dy * seconds, all.y, all.bottom() - 1);
  // The nudge keeps sums of many small steps and of a few large ones on the same side of a half pixel.
  const auto pixel = [](double value) { return static_cast<int>(std::floor(value + 0.5 + 1e-7)); };
  const Point to{pixel(glide_->x), pixel(glide_->y)};
  if (monitor_at(to).clamp(to) != pointer_) move(to);
}

void Hands::release_all() {
  stop_glide();
  if (dragging_) toggle_drag();
  release_keys(0);
}

std::vector<Action> Hands::take_actions() { return std::exchange(actions_, {}); }

}  // namespace hohoemi
