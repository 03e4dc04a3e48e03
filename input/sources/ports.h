#pragma once

#include <string>
#include <vector>

namespace hohoemi {

/// Something that a sensor may be plugged into.
struct SensorPort {
  std::string source;  ///< For open_source. Where it can, it names the device, and so holds after replugging.
  std::string description;
};

std::vector<SensorPort> serial_ports();
std::vector<SensorPort> switch_ports();
std::vector<SensorPort> audio_ports();

/// All three kinds, in that order. No port is opened for reading.
std::vector<SensorPort> sensor_ports();

}  // namespace hohoemi
