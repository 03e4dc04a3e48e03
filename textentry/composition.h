#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "textentry/language/language_model.h"

namespace hohoemi {

/// The text being written. The caret stands between `typed` and `after`.
struct Composition {
  /// In UTF-16 units. The whole of it is saved after every change.
  static constexpr std::size_t max_length = 4000;

  enum class Move { left, right, word_left, word_right, start, end };

  Language language = Language::japanese;  ///< Of `typed`.
  std::u16string before;
  std::u16string typed;  ///< A reading, or the start of an English word, that suggestions may still replace.
  std::u16string after;

  bool operator==(const Composition&) const = default;

  std::u16string text() const { return before + typed + after; }
  std::size_t size() const { return before.size() + typed.size() + after.size(); }

  /// Removes the character before the caret.
  void erase();

  /// Toggles ゛, ゜ or smallness on the character before the caret.
  void mark(char16_t mark_key);

  /// Nothing may be typed.
  void move_caret(Move move);

  /// As it is kept in the profile.
  std::string to_record() const;

  /// None if the record is damaged or of another version.
  static std::optional<Composition> from_record(std::string_view record);
};

}  // namespace hohoemi
