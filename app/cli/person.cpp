#include "app/cli/person.h"

#include "app/assistant/folders.h"
#include "app/assistant/language.h"
#include "app/profile/setting_catalog.h"
#include "core/motion.h"

namespace hohoemi {
namespace {

void apply_overrides(const Invocation& invocation, Settings& settings) {
  for (const std::string& assignment : invocation.all("--set")) {
    const auto equals = assignment.find('=');
    if (equals == std::string::npos) throw UsageError(tr("--set takes KEY=VALUE, not \"{}\".", assignment));
    try {
      settings.set(find_setting(assignment.substr(0, equals)), assignment.substr(equals + 1));
    } catch (const Error& error) {
      throw UsageError(error.what());
    }
  }
}

}  // namespace

Person open_person(const Invocation& invocation) {
  // Wrong usage is refused before a profile is made.
  const auto motions = invocation.whole_number("--motions", 1, max_motions);
  Settings settings;
  apply_overrides(invocation, settings);

  Profile profile(invocation.has("--profile") ? std::filesystem::path(invocation.text("--profile"))
                                              : default_profile_path());
  settings = settings_from(profile.records(setting_records));
  apply_overrides(invocation, settings);
  use_language(settings.text(interface_language));
  return {std::move(profile), std::move(settings), motions};
}

}  // namespace hohoemi
