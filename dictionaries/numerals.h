#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace hohoemi {

std::u16string kanji_numeral(std::uint64_t value);

/// How a number from 1 to 9999 is said, alone and before counters: にじゅう and にじゅっ.
std::vector<std::u16string> numeral_readings(int value);

/// Other ways to write a text that begins with a number: 25日 and ２５日 for 二十五日, and the reverse. Else none.
std::vector<std::u16string> other_numerals(std::u16string_view text);

}  // namespace hohoemi
