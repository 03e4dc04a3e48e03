#include <iostream>

#include "app/cli/commands.h"
#include "app/cli/person.h"
#include "core/control/shortcut.h"
#include "core/strings.h"

namespace hohoemi {
namespace {

void list_shortcuts(const Invocation& invocation) {
  for (const auto& [name, steps] : open_person(invocation).profile.records(shortcut_records)) {
    std::cout << name << '\t' << join(split(steps, '\n'), "\t") << '\n';
  }
}

void add_shortcut(const Invocation& invocation) {
  constexpr std::size_t longest_name = 120;
  const std::string name(trim(invocation.text("NAME")));
  if (name.empty() || name.size() > longest_name) throw Error(tr("A shortcut needs a short name."));
  const std::string steps = join(invocation.all("--do"), "\n");
  parse_shortcut(steps);
  open_person(invocation).profile.save({std::string(shortcut_records), name, steps});
}

void remove_shortcut(const Invocation& invocation) {
  const std::string name(trim(invocation.text("NAME")));
  Profile profile = open_person(invocation).profile;
  if (!profile.records(shortcut_records).contains(name)) {
    throw Error(tr("There is no shortcut \"{}\". `hohoemi shortcuts list` shows them.", name));
  }
  profile.save({std::string(shortcut_records), name, std::nullopt});
}

}  // namespace

std::vector<CliCommand> shortcut_commands() {
  const CliOption name{"NAME", "As the panel shows it", CliOption::Kind::required};
  return {{"shortcuts list", "Print this person's shortcuts", "hohoemi shortcuts list", {}, list_shortcuts},
          {"shortcuts add",
           "Add or replace a shortcut",
           R"(hohoemi shortcuts add Notes --do "launch mousepad" --do "wait 2000" --do "open text")",
           {name,
            {"--do", "A step: launch PROGRAM, browse ADDRESS, key CHORD, type TEXT, wait MS or open PANEL",
             CliOption::Kind::repeated}},
           add_shortcut},
          {"shortcuts remove", "Remove a shortcut", "hohoemi shortcuts remove Notes", {name}, remove_shortcut}};
}

}  // namespace hohoemi
