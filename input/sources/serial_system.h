#pragma once

// What serial ports need from the operating system, beyond Asio.

namespace hohoemi {

#ifdef _WIN32
using PortHandle = void*;
#else
using PortHandle = int;
#endif

/// Returns false if another program has the port: two readers would each get half of the bytes.
bool claim_serial_port(PortHandle port);

/// For the rates that POSIX has no name for, such as a SpikerBox's 222222.
bool set_unusual_baud(PortHandle port, int baud);

}  // namespace hohoemi
