#include "app/cli/commands.h"

namespace hohoemi {

std::vector<CliCommand> typing_commands() { return {}; }

}  // namespace hohoemi
