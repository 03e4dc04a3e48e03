#include <algorithm>
#include <filesystem>
#include <map>

#include "core/strings.h"
#include "input/sources/ports.h"

namespace hohoemi {

std::vector<SensorPort> serial_ports() {
  namespace fs = std::filesystem;
  std::error_code ignored;
  std::map<fs::path, fs::path> lasting_names;
  for (const auto& entry : fs::directory_iterator("/dev", ignored)) {
    const std::string name = entry.path().filename();
    if (name.starts_with("ttyACM") || name.starts_with("ttyUSB") || name.starts_with("rfcomm")) {
      lasting_names[entry] = entry;
    }
  }
  for (const auto& link : fs::directory_iterator("/dev/serial/by-id", ignored)) {
    lasting_names[fs::weakly_canonical(link, ignored)] = link;
  }
  std::vector<SensorPort> ports;
  for (const auto& [device, lasting] : lasting_names) {
    std::string name = lasting.filename();
    if (name.starts_with("usb-")) name = name.substr(4, name.rfind("-if") - 4);
    std::ranges::replace(name, '_', ' ');
    const bool is_spikerbox = ascii_lower(name).find("spiker") != std::string::npos;
    ports.push_back({(is_spikerbox ? "spikerbox:" : "serial:") + lasting.string(),
                     lasting == device ? name : name + " (" + device.filename().string() + ")"});
  }
  return ports;
}

}  // namespace hohoemi
