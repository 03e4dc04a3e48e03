#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "textentry/language/language_model.h"

namespace hohoemi {

/// A set of fixed keys. `kana` and `english` spell words, with suggestions; the others write exactly what is chosen.
enum class Keyboard { kana, english, katakana, letters, symbols };

constexpr bool spells_words(Keyboard keyboard) { return keyboard == Keyboard::kana || keyboard == Keyboard::english; }
constexpr bool has_kana(Keyboard keyboard) { return keyboard == Keyboard::kana || keyboard == Keyboard::katakana; }
constexpr bool has_capitals(Keyboard keyboard) {
  return keyboard == Keyboard::english || keyboard == Keyboard::letters;
}
constexpr Keyboard word_keyboard(Language language) {
  return language == Language::japanese ? Keyboard::kana : Keyboard::english;
}

/// The keys that change the kana before them.
inline constexpr std::u16string_view kana_mark_keys = u"゛゜小";

/// A place in a row that has no key.
inline constexpr char16_t no_key = u'　';

/// Equally long rows, from the top.
using KeyRows = std::array<std::u16string_view, 5>;
const KeyRows& key_rows(Keyboard keyboard);

struct KeyPlace {
  int row = 0;
  int column = 0;
};
std::optional<KeyPlace> find_key(Keyboard keyboard, char16_t key);

/// `kana`, of either script, with one of the `kana_mark_keys` put on, or taken off if it is there.
/// A character that cannot have the mark stays as it is.
char16_t toggle_mark(char16_t kana, char16_t mark);

/// The keys that spell a character: が is か and ゛.
struct Spelling {
  char16_t key = 0;
  char16_t mark = 0;  ///< 0 for none.
};
Spelling spelling_of(char16_t character);

/// What goes wrong on a keyboard whose cells are scanned down its columns, or else along its rows: a motion that comes
/// a step early or late picks the key before or after.
Slips slips_on(Keyboard keyboard, bool down_columns);

}  // namespace hohoemi
