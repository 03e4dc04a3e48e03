#include "textentry/typist/alignment.h"

#include "dictionaries/unicode.h"

namespace hohoemi {
namespace {

constexpr std::size_t max_kana_per_character = 6;

/// Whether one character of a text may be read as `reading`.
bool may_read(char16_t character, std::u16string_view reading, bool by_kana) {
  if (!by_kana) return true;
  const Script script = script_of(character);
  const bool is_kana = (script == Script::hiragana || script == Script::katakana) && character != u'ヶ';
  if (is_kana || character == u'、') return reading == to_hiragana({&character, 1}) || (!is_kana && reading.empty());
  return script != Script::kanji || (!reading.empty() && reading.find(u'、') == std::u16string_view::npos);
}

}  // namespace

Alignment::Alignment(std::u16string_view reading, std::u16string_view text) {
  align(reading, text, true);
  if (!allows({})) align(reading, text, false);
}

void Alignment::align(std::u16string_view reading, std::u16string_view text, bool by_kana) {
  const auto each_reading = [&](std::size_t i, std::size_t j, const auto& visit) {
    for (std::size_t size = 0; size <= std::min(max_kana_per_character, reading.size() - j); ++size) {
      if (may_read(text[i], reading.substr(j, size), by_kana)) visit(j + size);
    }
  };
  std::vector reached(text.size() + 1, std::vector<bool>(reading.size() + 1));
  allowed_ = reached;
  reached[0][0] = true;
  for (std::size_t i = 0; i < text.size(); ++i) {
    for (std::size_t j = 0; j <= reading.size(); ++j) {
      if (reached[i][j]) each_reading(i, j, [&](std::size_t next) { reached[i + 1][next] = true; });
    }
  }
  allowed_.back().back() = reached.back().back();
  for (std::size_t i = text.size(); i-- > 0;) {
    for (std::size_t j = 0; j <= reading.size(); ++j) {
      if (!reached[i][j]) continue;
      each_reading(i, j, [&](std::size_t next) { allowed_[i][j] = allowed_[i][j] || allowed_[i + 1][next]; });
    }
  }
}

bool Alignment::allows(Cut cut) const {
  return cut.text < allowed_.size() && cut.reading < allowed_[cut.text].size() && allowed_[cut.text][cut.reading];
}

std::vector<Alignment::Cut> Alignment::cuts_at(std::size_t reading, Cut from) const {
  std::vector<Cut> cuts;
  for (std::size_t text = from.text + 1; text < allowed_.size(); ++text) {
    if (allows({text, reading})) cuts.push_back({text, reading});
  }
  return cuts;
}

}  // namespace hohoemi
