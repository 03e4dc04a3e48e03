#include "app/cli/commands.h"

namespace hohoemi {

std::vector<CliCommand> recording_commands() { return {}; }

}  // namespace hohoemi
