#include "app/profile/imported_commands.h"

#include "core/control/control_settings.h"
#include "core/control/shortcut.h"
#include "input/desktop/desktop_settings.h"

namespace hohoemi {
namespace {

constexpr std::string_view unaccepted_records = "unaccepted";

std::string unaccepted_key(const ImportedCommand& command) { return command.kind + ' ' + command.name; }

std::vector<ImportedCommand> commands_in(const Profile& profile) {
  std::vector<ImportedCommand> commands;
  for (const auto& [name, steps] : profile.records(shortcut_records)) {
    commands.push_back({std::string(shortcut_records), name, steps});
  }
  for (const auto& [key, value] : profile.records(setting_records)) {
    const bool names_a_program = key == call_command.key || key == desktop_browser.key;
    if (names_a_program && !value.empty()) commands.push_back({std::string(setting_records), key, value});
  }
  return commands;
}

}  // namespace

void import_profile(Profile& profile, const std::filesystem::path& file) {
  profile.import_from(file, [](Profile& arriving) {
    for (const ImportedCommand& command : commands_in(arriving)) {
      arriving.save({std::string(unaccepted_records), unaccepted_key(command), command.text});
    }
  });
}

std::vector<ImportedCommand> unaccepted_commands(const Profile& profile) {
  const Records unaccepted = profile.records(unaccepted_records);
  std::vector<ImportedCommand> commands = commands_in(profile);
  std::erase_if(commands, [&unaccepted](const ImportedCommand& command) {
    const auto found = unaccepted.find(unaccepted_key(command));
    return found == unaccepted.end() || found->second != command.text;
  });
  return commands;
}

void accept_commands(Profile& profile) {
  std::vector<action::Save> changes;
  for (const auto& [key, text] : profile.records(unaccepted_records)) {
    changes.push_back({std::string(unaccepted_records), key, std::nullopt});
  }
  profile.save(changes);
}

Records accepted_records(const Profile& profile, std::string_view kind) {
  Records records = profile.records(kind);
  for (const ImportedCommand& command : unaccepted_commands(profile)) {
    if (command.kind == kind) records.erase(command.name);
  }
  return records;
}

}  // namespace hohoemi
