#include "app/assistant/folders.h"
#include "app/cli/commands.h"
#include "app/cli/person.h"
#include "app/setup/setup_window.h"
#include "app/ui/panel_window.h"
#include "input/desktop/launcher.h"

namespace hohoemi {
namespace {

void open_setup(const Invocation& invocation) {
  Person person = open_person(invocation);
  if (!display_available())
    throw Error(
        tr("There is no display for the set-up window. Without one, use `hohoemi train` and `hohoemi profile set`."));
  const auto [outcome, profile] = setup::show_setup(
      std::move(person.profile), {invocation.text("--source"), person.overrides, invocation.has("--check")});
  if (outcome == setup::Outcome::demo) launch({own_program().string(), "demo"});
  if (outcome == setup::Outcome::run)
    launch({own_program().string(), "run", "--profile", std::filesystem::absolute(profile).string()});
}

}  // namespace

std::vector<CliCommand> setup_commands() {
  return {{"setup",
           "Open the caregiver's window",
           "hohoemi setup",
           {{"--source", "The sensor, instead of the profile's"},
            {"--check", "Only do the morning check, and close", CliOption::Kind::flag}},
           open_setup}};
}

}  // namespace hohoemi
