#pragma once

#include <vector>

#include "app/cli/command.h"

namespace hohoemi {

std::vector<CliCommand> assistant_commands();    ///< run, demo
std::vector<CliCommand> setup_commands();        ///< setup
std::vector<CliCommand> pointing_commands();     ///< simulate pointing
std::vector<CliCommand> shortcut_commands();     ///< shortcuts
std::vector<CliCommand> recognition_commands();  ///< train, classify
std::vector<CliCommand> recording_commands();    ///< record, inspect, ports
std::vector<CliCommand> language_commands();     ///< convert, predict, words
std::vector<CliCommand> typing_commands();       ///< simulate typing
std::vector<CliCommand> music_commands();        ///< perform, sonify
std::vector<CliCommand> doctor_commands();       ///< doctor
std::vector<CliCommand> profile_commands();      ///< profile

/// Parses the command line and runs its command. Returns the exit status.
int run_command_line(int argc, char** argv);

}  // namespace hohoemi
