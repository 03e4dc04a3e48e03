#pragma once

namespace hohoemi {

/// From now on Ctrl+C, SIGTERM and a hang-up ask the program to stop instead of killing it, so that it can release
/// what it holds down.
void catch_stop_signals();

void request_stop();
bool stop_requested();

}  // namespace hohoemi
