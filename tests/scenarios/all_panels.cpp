#include "tests/scenarios/all_panels.h"

#include "core/control/shortcut.h"
#include "core/control/standard_panels.h"
#include "tests/support/files.h"
#include "textentry/text_panel.h"

namespace hohoemi::test {

Panels all_panels(const std::function<Records(std::string_view kind)>& records, bool with_dictionaries) {
  Panels panels = standard_panels(records(shortcut_records));
  panels.push_back(make_text_panel(built_share_folder() / (with_dictionaries ? "dictionaries" : "none"), records));
  return panels;
}

}  // namespace hohoemi::test
