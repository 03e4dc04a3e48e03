#include "input/sources/key_devices_linux.h"

#include <linux/input-event-codes.h>

#include <algorithm>
#include <climits>
#include <filesystem>
#include <fstream>

#include "core/error.h"
#include "core/motion.h"
#include "core/translate.h"
#include "input/sources/ports.h"
#include "input/sources/text_decoding.h"

namespace hohoemi {
namespace {

std::string first_line_of(const std::filesystem::path& file) {
  std::string line;
  std::getline(std::ifstream(file), line);
  return line;
}

/// A bitmap as hexadecimal machine words, the highest first.
std::set<int> keys_in(const std::filesystem::path& file) {
  std::vector<unsigned long> words;
  std::ifstream stream(file);
  for (unsigned long word = 0; stream >> std::hex >> word;) words.insert(words.begin(), word);
  constexpr int word_bits = sizeof(unsigned long) * CHAR_BIT;
  std::set<int> keys;
  for (int key = 0; key < std::ssize(words) * word_bits; ++key) {
    if ((words[key / word_bits] >> (key % word_bits) & 1) != 0) keys.insert(key);
  }
  return keys;
}

}  // namespace

bool KeyDevice::is_keyboard() const {
  return keys.contains(KEY_Q) && keys.contains(KEY_A) && keys.contains(KEY_Z) && keys.contains(KEY_ENTER);
}

bool KeyDevice::is_plain_switch() const {
  const auto has = [&](int first, int last) { return keys.lower_bound(first) != keys.upper_bound(last); };
  if (is_keyboard() || has(BTN_LEFT, BTN_TASK) || has(BTN_DIGI, BTN_TOOL_QUADTAP)) return false;
  return has(BTN_JOYSTICK, BTN_THUMBR) || (keys.size() <= max_motions && (has(KEY_1, KEY_SPACE) || has(BTN_0, BTN_9)));
}

std::map<int, int> KeyDevice::usual_roles() const {
  std::map<int, int> roles;
  if (keys.size() <= max_motions && !keys.contains(KEY_SPACE)) {
    for (const int key : keys) roles.emplace(key, static_cast<int>(roles.size()));
    return roles;
  }
  roles = {{KEY_SPACE, 0}, {KEY_ENTER, 1}, {BTN_LEFT, 0},  {BTN_RIGHT, 1}, {BTN_MIDDLE, 2},
           {BTN_SOUTH, 0}, {BTN_EAST, 1},  {BTN_NORTH, 2}, {BTN_WEST, 3}};
  for (int motion = 0; motion < 9; ++motion) {
    for (const int first : {KEY_1, BTN_0, BTN_TRIGGER}) roles[first + motion] = motion;
  }
  return roles;
}

std::vector<KeyDevice> key_devices() {
  std::vector<KeyDevice> devices;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator("/sys/class/input", ignored)) {
    const std::string node = entry.path().filename();
    if (!node.starts_with("event")) continue;
    const std::filesystem::path about = entry.path() / "device";
    KeyDevice device{"/dev/input/" + node, first_line_of(about / "name"),
                     first_line_of(about / "id/vendor") + ":" + first_line_of(about / "id/product"),
                     keys_in(about / "capabilities/key")};
    if (!device.keys.empty() && !folded(device.name).starts_with("hohoemi")) devices.push_back(std::move(device));
  }
  std::ranges::sort(devices, {}, &KeyDevice::path);
  return devices;
}

KeyDevice find_key_device(const std::vector<KeyDevice>& devices, std::string_view wanted) {
  std::error_code ignored;
  const std::string path = wanted.starts_with('/') ? std::filesystem::weakly_canonical(wanted, ignored) : "";
  std::vector<KeyDevice> found;
  std::ranges::copy_if(devices, std::back_inserter(found), [&](const KeyDevice& device) {
    return wanted.empty() ? device.is_plain_switch() : device.path == path || device.name == wanted;
  });
  if (found.empty() && !wanted.empty()) {
    std::ranges::copy_if(devices, std::back_inserter(found), [&](const KeyDevice& device) {
      return folded(device.name).find(folded(wanted)) != std::string::npos;
    });
  }
  if (found.size() == 1) return found[0];
  if (found.size() > 1) {
    throw Error(tr("The switch may be {} or {}. Name it as `hohoemi ports` lists it.", found[0].name, found[1].name));
  }
  if (!wanted.empty())
    throw Error(tr("There is no switch \"{}\". Plug it in; `hohoemi ports` lists what is there.", wanted));
  throw Error(
      tr("No switch was found. Plug it in. If it acts as a keyboard or a mouse, name it as `hohoemi ports` lists it."));
}

bool is_only_keyboard(const std::vector<KeyDevice>& devices, const KeyDevice& device) {
  return device.is_keyboard() && std::ranges::none_of(devices, [&](const KeyDevice& other) {
           return other.is_keyboard() && other.product != device.product;
         });
}

std::vector<SensorPort> switch_ports() {
  std::vector<KeyDevice> devices = key_devices();
  std::stable_partition(devices.begin(), devices.end(),
                        [](const KeyDevice& device) { return device.is_plain_switch(); });
  std::vector<SensorPort> ports;
  for (const KeyDevice& device : devices) {
    const bool unique = std::ranges::count(devices, device.name, &KeyDevice::name) == 1;
    const std::string source =
        "switch:" + (unique && device.name.find('@') == std::string::npos ? device.name : device.path);
    if (device.is_plain_switch()) {
      ports.push_back({source, tr("Switch or gamepad: {}", device.name)});
    } else if (is_only_keyboard(devices, device)) {
      ports.push_back({source, tr("The only keyboard, whose keys will still type: {}", device.name)});
    } else if (device.is_keyboard() || device.keys.contains(BTN_LEFT)) {
      ports.push_back({source, tr("Keyboard or mouse, or a switch that acts as one: {}", device.name)});
    }
  }
  return ports;
}

}  // namespace hohoemi
