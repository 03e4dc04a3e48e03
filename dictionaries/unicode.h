#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace hohoemi {

/// The dictionaries hold UTF-16, in which every kana is one unit. Throws Error for invalid UTF-8.
std::u16string to_utf16(std::string_view utf8);

/// Half of a surrogate pair becomes U+FFFD.
std::string to_utf8(std::u16string_view utf16);

/// Composes か + U+3099 into が, and widens half-width katakana. Throws Error for invalid UTF-8.
std::u16string composed_utf16(std::string_view utf8);

std::u16string to_hiragana(std::u16string_view text);
std::u16string to_katakana(std::u16string_view text);
std::u16string to_lower_case(std::u16string_view text);
std::u16string to_upper_case(std::u16string_view text);

enum class Script { hiragana, katakana, kanji, digit, latin, other };

/// The long-vowel mark ー counts as katakana.
Script script_of(char16_t unit);

/// How many units at the start of `text` belong together: a run of one script, or else one character.
std::size_t script_run(std::u16string_view text);

/// 2 if `text` starts with a surrogate pair, else 1.
std::size_t first_character_size(std::u16string_view text);

bool ends_sentence(char16_t unit);

inline constexpr std::uint64_t empty_text_hash = 0xcbf29ce484222325;

/// FNV-1a over the units. It is stored in dictionaries and profiles, so it must never change.
inline std::uint64_t hash_text(std::u16string_view text, std::uint64_t hash = empty_text_hash) {
  for (const char16_t unit : text) hash = (hash ^ unit) * 0x100000001b3;
  return hash;
}

}  // namespace hohoemi
