#include <iostream>

#include "app/assistant/autostart.h"
#include "app/cli/commands.h"
#include "app/cli/person.h"
#include "app/profile/imported_commands.h"
#include "app/profile/setting_catalog.h"
#include "core/strings.h"

namespace hohoemi {
namespace {

void get_setting(const Invocation& invocation) {
  const Setting& setting = find_setting(invocation.text("KEY"));
  std::cout << open_person(invocation).settings.text(setting) << '\n';
}

void set_setting(const Invocation& invocation) {
  const Setting& setting = find_setting(invocation.text("KEY"));
  const std::string value = setting.checked(invocation.text("VALUE"));
  open_person(invocation).profile.save({std::string(setting_records), std::string(setting.key), value});
}

void list_settings(const Invocation& invocation) {
  const Settings settings = open_person(invocation).settings;
  const bool as_table = invocation.has("--markdown");
  if (as_table) std::cout << "| Setting | Default | Values | Meaning |\n|---|---|---|---|\n";
  for (const Setting* setting : all_settings()) {
    const std::string fallback = setting->fallback.empty() ? "" : fmt::format("`{}`", setting->fallback);
    std::cout << (as_table ? fmt::format("| `{}` | {} | {} | {} |\n", setting->key, fallback, setting->range(),
                                         tr(setting->description))
                           : fmt::format("{} = {}\n    {} ({})\n", setting->key, settings.text(*setting),
                                         tr(setting->description), setting->range()));
  }
}

void export_profile(const Invocation& invocation) {
  open_person(invocation).profile.export_to(invocation.text("FILE"));
}

void print_unaccepted(const Profile& profile, const std::string& cure) {
  const std::vector<ImportedCommand> commands = unaccepted_commands(profile);
  if (commands.empty()) return;
  for (const auto& [kind, name, text] : commands) std::cout << name << '\t' << join(split(text, '\n'), "\t") << '\n';
  std::cerr << cure << '\n';
}

void import_from_file(const Invocation& invocation) {
  Profile profile = open_person(invocation).profile;
  import_profile(profile, invocation.text("FILE"));
  print_unaccepted(profile, tr("These commands came with the file. They do nothing until `hohoemi profile accept`."));
}

void accept_imported(const Invocation& invocation) {
  Profile profile = open_person(invocation).profile;
  print_unaccepted(profile, tr("These commands are now accepted."));
  accept_commands(profile);
}

void set_autostart(const Invocation& invocation) {
  if (invocation.has("STATE"))
    start_with_desktop(invocation.text("STATE") == "on", open_person(invocation).profile.path());
  std::cout << (starts_with_desktop() ? "on" : "off") << '\n';
}

}  // namespace

std::vector<CliCommand> profile_commands() {
  const CliOption key{"KEY", "A setting", CliOption::Kind::required};
  const CliOption file{"FILE", "The copy", CliOption::Kind::required};
  return {
      {"profile get", "Print a setting's value", "hohoemi profile get scan.step_ms", {key}, get_setting},
      {"profile set",
       "Change a setting",
       "hohoemi profile set scan.step_ms 1500",
       {key, {"VALUE", "Its new value", CliOption::Kind::required}},
       set_setting},
      {"profile settings",
       "List every setting with its value and meaning",
       "hohoemi profile settings",
       {{"--markdown", "Print the defaults as a table", CliOption::Kind::flag}},
       list_settings},
      {"profile export",
       "Copy the whole profile to one file",
       "hohoemi profile export backup.db",
       {file},
       export_profile},
      {"profile import",
       "Replace the profile with such a copy",
       "hohoemi profile import backup.db",
       {file},
       import_from_file},
      {"profile accept", "Let the commands of an imported profile run", "hohoemi profile accept", {}, accept_imported},
      {"autostart",
       "Start the assistant with the desktop, or say whether it does",
       "hohoemi autostart on",
       {{"STATE", "on or off", CliOption::Kind::optional, {"on", "off"}}},
       set_autostart}};
}

}  // namespace hohoemi
