#include "app/cli/person.h"

#include "app/assistant/folders.h"
#include "app/assistant/language.h"
#include "app/profile/backups.h"
#include "app/profile/setting_catalog.h"
#include "core/motion.h"

namespace hohoemi {
namespace {

Records overrides_of(const Invocation& invocation) {
  Records overrides;
  for (const std::string& assignment : invocation.all("--set")) {
    const auto equals = assignment.find('=');
    if (equals == std::string::npos) throw UsageError(tr("--set takes KEY=VALUE, not \"{}\".", assignment));
    try {
      const Setting& setting = find_setting(assignment.substr(0, equals));
      overrides[std::string(setting.key)] = setting.checked(assignment.substr(equals + 1));
    } catch (const Error& error) {
      throw UsageError(error.what());
    }
  }
  return overrides;
}

Person person_from(const Invocation& invocation, const std::filesystem::path& usual_profile,
                   const std::function<Profile(const std::filesystem::path&)>& open) {
  // Wrong usage is refused before a profile is made.
  const auto motions = invocation.whole_number("--motions", 1, max_motions);
  Records overrides = overrides_of(invocation);

  Profile profile = open(invocation.has("--profile") ? std::filesystem::path(invocation.text("--profile"))
                         : usual_profile.empty()     ? default_profile_path()
                                                     : usual_profile);
  Settings settings = settings_from(profile.records(setting_records), overrides);
  use_language(settings.text(interface_language));
  return {std::move(profile), std::move(settings), std::move(overrides), motions};
}

}  // namespace

Person open_person(const Invocation& invocation, const std::filesystem::path& usual_profile) {
  return person_from(invocation, usual_profile, [](const std::filesystem::path& file) { return Profile(file); });
}

Person rescue_person(const Invocation& invocation, std::string& problem) {
  return person_from(invocation, {}, [&problem](const std::filesystem::path& file) {
    RescuedProfile rescued = open_or_rescue(file);
    problem = rescued.problem;
    return std::move(rescued.profile);
  });
}

}  // namespace hohoemi
