#include "input/desktop/linux/key_presser.h"

#include <algorithm>

namespace hohoemi {

void KeyPresser::key(std::string_view key, bool down) {
  const auto found = held_.find(key);
  if (down && found == held_.end()) {
    const bool bare =
        std::none_of(held_.begin(), held_.end(), [](const auto& entry) { return is_modifier_key(entry.first); });
    Stroke stroke = find_stroke(layout_, key, bare);
    for (const int code : stroke) {
      if (!holds_code(code)) device_.key(code, true);
    }
    held_.emplace(key, std::move(stroke));
  } else if (!down && found != held_.end()) {
    Stroke stroke = std::move(found->second);
    held_.erase(found);
    // A sticky Shift stays down when a shifted character that shares it is released.
    for (; !stroke.empty(); stroke.pop_back()) {
      if (!holds_code(stroke.back())) device_.key(stroke.back(), false);
    }
  }
}

void KeyPresser::chord(const std::vector<std::string>& keys) {
  for (const std::string& name : keys) key(name, true);
  std::for_each(keys.rbegin(), keys.rend(), [&](const std::string& name) { key(name, false); });
}

std::vector<std::string> KeyPresser::held() const {
  std::vector<std::string> names;
  names.reserve(held_.size());
  for (const auto& entry : held_) names.push_back(entry.first);
  return names;
}

void KeyPresser::release_all() {
  for (const std::string& name : held()) key(name, false);
  // The server and the kernel both drop the release of a key that is not down.
  for (const int code : modifier_codes()) device_.key(code, false);
}

bool KeyPresser::holds_code(int code) const {
  return std::any_of(held_.begin(), held_.end(), [&](const auto& entry) {
    return std::find(entry.second.begin(), entry.second.end(), code) != entry.second.end();
  });
}

}  // namespace hohoemi
