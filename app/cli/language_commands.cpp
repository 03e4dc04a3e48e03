#include "app/cli/commands.h"

namespace hohoemi {

std::vector<CliCommand> language_commands() { return {}; }

}  // namespace hohoemi
