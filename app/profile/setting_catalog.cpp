#include "app/profile/setting_catalog.h"

#include <algorithm>

#include "app/assistant/assistant_settings.h"
#include "app/assistant/language.h"
#include "app/sound/sound_settings.h"
#include "app/ui/ui_settings.h"
#include "core/control/control_settings.h"
#include "core/error.h"
#include "core/music/music_settings.h"
#include "core/recognition/recognition_settings.h"
#include "core/strings.h"
#include "input/desktop/desktop_settings.h"
#include "textentry/text_settings.h"

namespace hohoemi {

const std::vector<const Setting*>& all_settings() {
  static const std::vector<const Setting*> catalog = [] {
    std::vector<const Setting*> all{&interface_language};
    for (const SettingList part :
         std::initializer_list<SettingList>{recognition_settings, control_settings, text_settings, desktop_settings,
                                            sound_settings, ui_settings, music_settings, assistant_settings}) {
      all.insert(all.end(), part.begin(), part.end());
    }
    std::ranges::sort(all, {}, &Setting::key);
    return all;
  }();
  return catalog;
}

const Setting& find_setting(std::string_view key) {
  const std::string wanted = ascii_lower(trim(key));
  std::vector<std::string> related;
  for (const Setting* setting : all_settings()) {
    if (setting->key == wanted) return *setting;
    if (setting->key.starts_with(wanted.substr(0, wanted.find('.')) + '.')) related.emplace_back(setting->key);
  }
  if (related.empty()) throw Error(tr("There is no setting \"{}\". `hohoemi profile settings` lists them.", key));
  throw Error(tr("There is no setting \"{}\". Related ones: {}.", key, join(related, ", ")));
}

Settings settings_from(const Records& stored, Records overrides) {
  overrides.insert(stored.begin(), stored.end());
  Settings settings;
  for (const Setting* setting : all_settings()) {
    const auto found = overrides.find(std::string(setting->key));
    if (found == overrides.end()) continue;
    try {
      settings.set(*setting, found->second);
    } catch (const Error&) {
      continue;  // A later release's value: the default serves, and the stored value stays.
    }
  }
  return settings;
}

}  // namespace hohoemi
