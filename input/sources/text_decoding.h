#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace hohoemi {

/// Turns the bytes of a text file into UTF-8 with no byte-order mark, piece by piece. It tells UTF-8, UTF-16, UTF-32,
/// Shift_JIS, EUC-JP and Windows-1252 apart by the mark, or else by the first text that is not ASCII.
class TextDecoder {
 public:
  TextDecoder();
  ~TextDecoder();

  /// Appends to `text` what can be decoded so far; pieces may be cut anywhere. Returns false where the bytes stop being
  /// text in that encoding, having appended all that came before.
  bool decode(std::string_view bytes, bool last, std::string& text);

  /// As iconv names it; empty while all has been ASCII.
  std::string_view encoding() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// A whole file's bytes as UTF-8, or none if they are not text.
std::optional<std::string> decode_text(std::string_view bytes);

/// One spelling for a name however it was typed: trimmed, in lower case, and with full-width letters made plain.
std::string folded(std::string_view text);

}  // namespace hohoemi
