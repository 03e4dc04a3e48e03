#include <fcntl.h>
#include <libevdev/libevdev.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cctype>
#include <cerrno>
#include <system_error>

#include "core/error.h"
#include "core/strings.h"
#include "core/translate.h"
#include "input/sources/key_devices_linux.h"
#include "input/sources/switch_debouncer.h"
#include "input/sources/switch_source.h"

namespace hohoemi {
namespace {

/// "space,enter" or "BTN_SOUTH" as the keys of m1, m2, …
std::map<int, int> named_roles(const KeyDevice& device, std::string_view names) {
  std::map<int, int> roles;
  for (const std::string& given : split(names, ',')) {
    std::string name(trim(given));
    for (char& letter : name) letter = static_cast<char>(std::toupper(static_cast<unsigned char>(letter)));
    std::optional<int> key;
    for (const char* prefix : {"", "KEY_", "BTN_"}) {
      const int code = libevdev_event_code_from_name(EV_KEY, (prefix + name).c_str());
      if (!key && device.keys.contains(code)) key = code;
    }
    if (!key)
      throw Error(tr("{} has no key \"{}\". Keys have names such as space, enter and BTN_SOUTH.", device.name, given));
    if (roles.size() < max_motions) roles.emplace(*key, static_cast<int>(roles.size()));
  }
  return roles;
}

Time monotonic_now() { return std::chrono::duration_cast<Time>(std::chrono::steady_clock::now().time_since_epoch()); }

struct CloseEvdev {
  void operator()(libevdev* device) const {
    close(libevdev_get_fd(device));
    libevdev_free(device);
  }
};

class SwitchSource final : public Source {
 public:
  SwitchSource(const KeyDevice& device, std::map<int, int> roles, bool grab)
      : name_(device.name), roles_(std::move(roles)) {
    const int file = open(device.path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (file < 0 && errno == EACCES) {
      throw Error(tr("Cannot open {}: permission denied. Run `hohoemi doctor` for the one-time fix.", device.path));
    }
    libevdev* opened = nullptr;
    if (const int failure = file < 0 ? errno : -libevdev_new_from_fd(file, &opened); failure != 0) {
      if (file >= 0) close(file);
      throw Error(device.path + ": " + tr("cannot open it ({}).", std::generic_category().message(failure)));
    }
    device_.reset(opened);
    libevdev_set_clock_id(opened, CLOCK_MONOTONIC);
    wants_grab_ = grab;
    grab_when_idle();
  }

  std::optional<SignalFormat> format() const override { return std::nullopt; }
  bool live() const override { return true; }

  bool read(SourceChunk& chunk) override {
    chunk.samples = {};
    chunk.events.clear();
    pollfd waiting{libevdev_get_fd(device_.get()), POLLIN, 0};
    poll(&waiting, 1, 10);
    const Time polled = monotonic_now() - start_;
    input_event event{};
    // After the kernel's queue overflowed, libevdev tells what changed meanwhile, so no release is lost.
    for (unsigned mode = LIBEVDEV_READ_FLAG_NORMAL;;) {
      const int status = libevdev_next_event(device_.get(), mode, &event);
      if (status == -EAGAIN && mode == LIBEVDEV_READ_FLAG_NORMAL) break;
      if (status < 0 && status != -EAGAIN) throw Error(tr("{} was unplugged. Plug it in again.", name_));
      mode = status == LIBEVDEV_READ_STATUS_SYNC ? LIBEVDEV_READ_FLAG_SYNC : LIBEVDEV_READ_FLAG_NORMAL;
      if (status >= 0) take(event, chunk.events);
    }
    grab_when_idle();
    chunk.end = now_ = std::max(now_, polled);
    debouncer_.advance(now_, chunk.events);
    return true;
  }

 private:
  /// A key that is down during the grab would stay down for every other program.
  void grab_when_idle() {
    const auto is_down = [&](const auto& role) {
      return libevdev_get_event_value(device_.get(), EV_KEY, role.first) != 0;
    };
    if (!wants_grab_ || std::ranges::any_of(roles_, is_down)) return;
    wants_grab_ = false;
    if (libevdev_grab(device_.get(), LIBEVDEV_GRAB) != 0) {
      throw Error(tr("{} is in use by another program. Close that program.", name_));
    }
  }

  void take(const input_event& event, std::vector<MotionEvent>& events) {
    constexpr int repeated = 2;
    const auto role = roles_.find(event.code);
    if (event.type != EV_KEY || event.value == repeated || role == roles_.end()) return;
    now_ = std::max(now_, std::chrono::seconds(event.input_event_sec) + Time(event.input_event_usec) - start_);
    debouncer_.change(now_, role->second, event.value != 0, events);
  }

  std::string name_;
  std::map<int, int> roles_;
  std::unique_ptr<libevdev, CloseEvdev> device_;
  bool wants_grab_ = false;
  SwitchDebouncer debouncer_;
  Time start_ = monotonic_now();
  Time now_{};
};

}  // namespace

std::unique_ptr<Source> open_switch_source(std::string_view address, const SourceOptions& options) {
  const std::size_t at = address.rfind('@');
  const std::vector<KeyDevice> devices = key_devices();
  const KeyDevice device = find_key_device(devices, address.substr(0, at));
  const bool grab = !is_only_keyboard(devices, device);
  std::map<int, int> roles = named_roles(device, at == std::string_view::npos ? "" : address.substr(at + 1));
  if (roles.empty()) {
    roles = device.usual_roles();
    // A pedal may send any key at all, and someone with one motion must be heard whichever socket their switch is in.
    for (const int key : grab ? device.keys : std::set<int>()) {
      if (!roles.contains(key) || options.motions.size() == 1) roles[key] = 0;
    }
    // Touching a pad, as opposed to pressing it, is no motion.
    std::erase_if(roles, [](const auto& role) { return role.first >= BTN_DIGI && role.first <= BTN_TOOL_QUADTAP; });
  }
  return std::make_unique<SwitchSource>(device, std::move(roles), grab);
}

}  // namespace hohoemi
