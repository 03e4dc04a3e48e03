#include "tests/scenarios/all_panels.h"

#include "core/control/shortcut.h"
#include "core/control/standard_panels.h"
#include "core/music/practice.h"
#include "tests/support/files.h"
#include "tests/support/music.h"
#include "textentry/text_panel.h"

namespace hohoemi::test {

Panels all_panels(const std::function<Records(std::string_view kind)>& records, bool with_dictionaries) {
  Panels panels = standard_panels(records(shortcut_records));
  panels.push_back(make_text_panel(built_share_folder() / (with_dictionaries ? "dictionaries" : "none"), records));
  std::ranges::move(music_panels(music_setup(records(music_records), records(practice_records))),
                    std::back_inserter(panels));
  return panels;
}

}  // namespace hohoemi::test
