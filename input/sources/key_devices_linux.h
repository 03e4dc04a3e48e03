#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace hohoemi {

/// An input device with keys or buttons, as sysfs shows it to everyone.
struct KeyDevice {
  std::string path;
  std::string name;
  std::string product;  ///< The same for the several devices that one USB keyboard makes.
  std::set<int> keys;

  bool is_keyboard() const;

  /// Whether it can be nothing but a switch, a pedal or a gamepad, so that it is safe to take unasked.
  bool is_plain_switch() const;

  /// The motion of each key, where nobody has named the keys. It depends only on the device, never on what was pressed
  /// first. Keys that have none by convention are left out.
  std::map<int, int> usual_roles() const;
};

/// All but our own virtual ones.
std::vector<KeyDevice> key_devices();

/// By its path, its name or a part of it; or, for an empty text, the only plain switch. Throws Error.
KeyDevice find_key_device(const std::vector<KeyDevice>& devices, std::string_view wanted);

/// Whether the caregiver would have nothing to type on without it.
bool is_only_keyboard(const std::vector<KeyDevice>& devices, const KeyDevice& device);

}  // namespace hohoemi
