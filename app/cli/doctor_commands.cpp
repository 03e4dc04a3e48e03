#include "app/cli/commands.h"

namespace hohoemi {

std::vector<CliCommand> doctor_commands() { return {}; }

}  // namespace hohoemi
