#pragma once

#include "input/desktop/linux/x_connection.h"

namespace hohoemi {

enum class SessionKind { none, x11, wayland };

/// `x` may be null. A server that answers is believed before the environment, which a nested one inherits.
SessionKind session_kind(const XConnection* x);

}  // namespace hohoemi
