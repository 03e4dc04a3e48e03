#pragma once

#include <string_view>
#include <vector>

#include "input/desktop/linux/x_connection.h"

namespace hohoemi {

/// The kernel's codes of the keys to press, in order: any modifiers, then the key itself.
using Stroke = std::vector<int>;

/// How to press `key`, which is one of `named_keys` or a printable ASCII character, on the layout that `x` has now.
/// Without a server, or for a key that the layout lacks, gives its place on a US keyboard. A `bare` letter, one with
/// no modifier held, keeps its case under Caps Lock. Throws Error for an unknown name.
Stroke find_stroke(const XConnection* x, std::string_view key, bool bare);

/// The codes of all the keys that shift, on either side; none that locks.
std::vector<int> modifier_codes();

bool is_modifier_key(std::string_view key);

}  // namespace hohoemi
