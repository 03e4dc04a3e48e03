#pragma once

#include <array>

#include "core/settings.h"

namespace hohoemi {

inline constexpr Setting sensor_source =
    text_setting("sensor.source", "", N_("The sensor to use without --source, such as serial:/dev/ttyACM0."));
inline constexpr Setting sensor_alarm =
    number_setting("sensor.alarm_after_s", "120", 0, 3600,
                   N_("The alarm rings after so many seconds without a signal; 0 never does."));
inline constexpr Setting sensor_switches =
    number_setting("sensor.switches", "1", 1, 9, N_("How many switches the user has, if the sensor is a switch."));

inline constexpr std::array assistant_settings{&sensor_source, &sensor_alarm, &sensor_switches};

}  // namespace hohoemi
