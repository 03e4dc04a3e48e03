#include "app/cli/commands.h"

namespace hohoemi {

std::vector<CliCommand> profile_commands() { return {}; }

}  // namespace hohoemi
