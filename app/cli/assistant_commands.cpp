#include "app/cli/commands.h"

namespace hohoemi {

std::vector<CliCommand> assistant_commands() { return {}; }

}  // namespace hohoemi
