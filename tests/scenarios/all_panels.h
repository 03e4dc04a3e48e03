#pragma once

#include <functional>

#include "core/control/mode_manager.h"
#include "core/records.h"

namespace hohoemi::test {

/// Every panel of the product. Without dictionaries they are made a hundred times as fast.
Panels all_panels(const std::function<Records(std::string_view kind)>& records, bool with_dictionaries);

}  // namespace hohoemi::test
