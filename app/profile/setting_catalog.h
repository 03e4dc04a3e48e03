#pragma once

#include <string_view>
#include <vector>

#include "core/records.h"
#include "core/settings.h"

namespace hohoemi {

/// Every part's settings, sorted by key.
const std::vector<const Setting*>& all_settings();

/// Throws an Error that lists the related keys if there is no such setting.
const Setting& find_setting(std::string_view key);

/// The settings that `stored` holds, unless `overrides` has them.
/// Keys and values that this release doesn't know are passed over.
Settings settings_from(const Records& stored, Records overrides = {});

}  // namespace hohoemi
