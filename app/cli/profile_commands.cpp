#include <iostream>

#include "app/cli/commands.h"
#include "app/cli/person.h"
#include "app/profile/setting_catalog.h"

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
void import_profile(const Invocation& invocation) {
  open_person(invocation).profile.import_from(invocation.text("FILE"));
}

}  // namespace

std::vector<CliCommand> profile_commands() {
  const CliOption key{"KEY", "A setting", CliOption::Kind::required};
  const CliOption file{"FILE", "The copy", CliOption::Kind::required};
  return {{"profile get", "Print a setting's value", "hohoemi profile get scan.step_ms", {key}, get_setting},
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
           import_profile}};
}

}  // namespace hohoemi
