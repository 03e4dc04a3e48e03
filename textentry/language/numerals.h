#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hohoemi {

/// Other ways to write a text that begins with a number: 25日 and ２５日 for 二十五日, and the reverse. Else none.
std::vector<std::u16string> other_numerals(std::u16string_view text);

}  // namespace hohoemi
