#include "app/cli/commands.h"

namespace hohoemi {

std::vector<CliCommand> recognition_commands() { return {}; }

}  // namespace hohoemi
