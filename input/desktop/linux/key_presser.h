#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "input/desktop/linux/event_device.h"
#include "input/desktop/linux/key_layout.h"

namespace hohoemi {

/// Presses keys by name on a device, and remembers what is down.
class KeyPresser {
 public:
  /// `layout` may be null. Both must outlive the keyboard.
  KeyPresser(EventDevice& device, const XConnection* layout) : device_(device), layout_(layout) {}

  /// A second press, or a release of what is not down, does nothing.
  void key(std::string_view key, bool down);

  /// Presses the keys in order and releases them in reverse.
  void chord(const std::vector<std::string>& keys);

  std::vector<std::string> held() const;

  /// Also the modifiers that an earlier run left down.
  void release_all();

 private:
  bool holds_code(int code) const;

  EventDevice& device_;
  const XConnection* layout_;
  std::map<std::string, Stroke, std::less<>> held_;  ///< Released as pressed, even if the layout has changed since.
};

}  // namespace hohoemi
