#include "textentry/composition.h"

#include "core/error.h"
#include "core/strings.h"
#include "dictionaries/unicode.h"
#include "textentry/keyboards.h"

namespace hohoemi {
namespace {

constexpr std::string_view draft_version = "1";

/// Where the last piece of `text` starts, if `piece_size` cuts it up from the front.
std::size_t last_piece(std::u16string_view text, std::size_t (*piece_size)(std::u16string_view)) {
  std::size_t start = 0;
  for (std::size_t next = 0; next < text.size(); next += piece_size(text.substr(next))) start = next;
  return start;
}

/// A run of one script, with the spaces after it.
std::size_t first_word_size(std::u16string_view text) {
  return std::min(text.size(), text.find_first_not_of(u' ', script_run(text)));
}

std::size_t caret_after(const Composition& composition, Composition::Move move) {
  const std::size_t caret = composition.before.size();
  switch (move) {
    case Composition::Move::left:
      return last_piece(composition.before, first_character_size);
    case Composition::Move::word_left:
      return last_piece(composition.before, first_word_size);
    case Composition::Move::right:
      return composition.after.empty() ? caret : caret + first_character_size(composition.after);
    case Composition::Move::word_right:
      return composition.after.empty() ? caret : caret + first_word_size(composition.after);
    case Composition::Move::start:
      return 0;
    case Composition::Move::end:
      break;
  }
  return composition.size();
}

}  // namespace

void Composition::erase() {
  std::u16string& part = typed.empty() ? before : typed;
  part.resize(last_piece(part, first_character_size));
}

void Composition::mark(char16_t mark_key) {
  std::u16string& part = typed.empty() ? before : typed;
  if (!part.empty()) part.back() = toggle_mark(part.back(), mark_key);
}

void Composition::move_caret(Move move) {
  const std::size_t caret = caret_after(*this, move);
  const std::u16string whole = text();
  before = whole.substr(0, caret);
  after = whole.substr(caret);
}

std::string Composition::to_record() const {
  return join({std::string(draft_version), language == Language::japanese ? "ja" : "en", to_utf8(before),
               to_utf8(typed), to_utf8(after)},
              "\n");
}

std::optional<Composition> Composition::from_record(std::string_view record) {
  const std::vector<std::string> fields = split(record, '\n');
  if (fields.size() != 5 || fields[0] != draft_version) return std::nullopt;
  try {
    Composition read{fields[1] == "ja" ? Language::japanese : Language::english, to_utf16(fields[2]),
                     to_utf16(fields[3]), to_utf16(fields[4])};
    if (read.size() <= max_length && read.typed.size() <= max_typed_length) return read;
  } catch (const Error&) {  // Not UTF-8.
  }
  return std::nullopt;
}

}  // namespace hohoemi
