#include "dictionaries/unicode.h"

#include <utf8proc.h>

#include <array>
#include <vector>

#include "core/error.h"
#include "core/translate.h"

namespace hohoemi {
namespace {

bool within(char32_t code, char32_t first, char32_t last) { return code >= first && code <= last; }

std::vector<utf8proc_int32_t> code_points(std::string_view utf8) {
  std::vector<utf8proc_int32_t> codes;
  while (!utf8.empty()) {
    utf8proc_int32_t code = 0;
    const auto size = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(utf8.data()), utf8.size(), &code);
    if (size < 0) throw Error(tr("The text is not valid UTF-8. Save it as UTF-8 and try again."));
    codes.push_back(code);
    utf8.remove_prefix(size);
  }
  return codes;
}

std::u16string encode_utf16(const std::vector<utf8proc_int32_t>& codes) {
  std::u16string units;
  for (const auto code : codes) {
    if (code > 0xffff) units += static_cast<char16_t>(0xd800 + ((code - 0x10000) >> 10));
    units += static_cast<char16_t>(code > 0xffff ? 0xdc00 + (code & 0x3ff) : code);
  }
  return units;
}

std::u16string shifted(std::u16string_view text, char16_t first, char16_t last, int shift) {
  std::u16string result(text);
  for (char16_t& unit : result) {
    if (within(unit, first, last)) unit = static_cast<char16_t>(unit + shift);
  }
  return result;
}

}  // namespace

std::u16string to_utf16(std::string_view utf8) { return encode_utf16(code_points(utf8)); }

std::string to_utf8(std::u16string_view utf16) {
  std::string utf8;
  while (!utf16.empty()) {
    const std::size_t size = first_character_size(utf16);
    utf8proc_int32_t code = size == 2 ? 0x10000 + ((utf16[0] & 0x3ff) << 10) + (utf16[1] & 0x3ff) : utf16[0];
    if (within(code, 0xd800, 0xdfff)) code = 0xfffd;
    std::array<utf8proc_uint8_t, 4> bytes{};
    utf8.append(bytes.begin(), bytes.begin() + utf8proc_encode_char(code, bytes.data()));
    utf16.remove_prefix(size);
  }
  return utf8;
}

std::u16string composed_utf16(std::string_view utf8) {
  auto codes = code_points(utf8);
  for (auto& code : codes) {
    if (within(code, U'｡', U'ﾟ')) {
      const auto options = static_cast<utf8proc_option_t>(UTF8PROC_COMPAT | UTF8PROC_DECOMPOSE);
      utf8proc_decompose_char(code, &code, 1, options, nullptr);
    }
  }
  codes.resize(utf8proc_normalize_utf32(codes.data(), codes.size(), UTF8PROC_COMPOSE));
  return encode_utf16(codes);
}

std::u16string to_hiragana(std::u16string_view text) { return shifted(text, u'ァ', u'ヶ', u'あ' - u'ア'); }

std::u16string to_katakana(std::u16string_view text) { return shifted(text, u'ぁ', u'ゖ', u'ア' - u'あ'); }

std::u16string to_lower_case(std::u16string_view text) {
  std::u16string result(text);
  for (char16_t& unit : result) unit = static_cast<char16_t>(utf8proc_tolower(unit));
  return result;
}

std::u16string to_upper_case(std::u16string_view text) {
  std::u16string result(text);
  for (char16_t& unit : result) unit = static_cast<char16_t>(utf8proc_toupper(unit));
  return result;
}

Script script_of(char16_t unit) {
  if (within(unit, u'ぁ', u'ゖ')) return Script::hiragana;
  if (within(unit, u'ァ', u'ヺ') || unit == u'ー') return Script::katakana;
  if (within(unit, 0x3400, 0x9fff) || within(unit, 0xf900, 0xfaff) || unit == u'々') return Script::kanji;
  if (within(unit, u'0', u'9') || within(unit, u'０', u'９')) return Script::digit;
  const bool accented = within(unit, u'À', u'ɏ') && unit != u'×' && unit != u'÷';
  const bool wide = within(unit, u'Ａ', u'Ｚ') || within(unit, u'ａ', u'ｚ');
  return within(unit, u'a', u'z') || within(unit, u'A', u'Z') || accented || wide ? Script::latin : Script::other;
}

std::size_t script_run(std::u16string_view text) {
  const Script script = script_of(text.front());
  if (script == Script::other) return first_character_size(text);
  std::size_t size = 1;
  while (size < text.size() && script_of(text[size]) == script) ++size;
  return size;
}

std::size_t first_character_size(std::u16string_view text) {
  return text.size() > 1 && within(text[0], 0xd800, 0xdbff) && within(text[1], 0xdc00, 0xdfff) ? 2 : 1;
}

bool ends_sentence(char16_t unit) { return std::u16string_view(u"。？！?!\n").find(unit) != std::u16string_view::npos; }

}  // namespace hohoemi
