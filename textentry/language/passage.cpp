#include "textentry/language/passage.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "core/error.h"
#include "core/strings.h"
#include "dictionaries/unicode.h"

namespace hohoemi {
namespace {

constexpr std::string_view passage_version = "1";
constexpr char row_separator = '\x1e';
constexpr std::size_t max_listed_size = 24;
constexpr std::size_t max_sentence_size = 200;

bool has_script(std::u16string_view text, Script script) {
  return std::ranges::any_of(text, [=](char16_t unit) { return script_of(unit) == script; });
}

Language language_of(std::u16string_view text) {
  const bool japanese =
      has_script(text, Script::hiragana) || has_script(text, Script::katakana) || has_script(text, Script::kanji);
  return japanese ? Language::japanese : Language::english;
}

bool is_kana(std::u16string_view text) {
  return !text.empty() && std::ranges::all_of(text, [](char16_t unit) {
    return script_of(unit) == Script::hiragana || script_of(unit) == Script::katakana;
  });
}

std::u16string_view stripped(std::u16string_view text) {
  constexpr std::u16string_view padding = u" 　\"\r\ufeff";
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(padding)));
  return text.substr(0, text.find_last_not_of(padding) + 1);
}

/// The fields that are not empty, but no more than three.
std::vector<std::u16string_view> leading_fields(std::u16string_view line, std::u16string_view separators) {
  std::vector<std::u16string_view> fields;
  while (!line.empty() && fields.size() < 3) {
    const std::size_t size = std::min(line.size(), line.find_first_of(separators));
    if (const auto field = stripped(line.substr(0, size)); !field.empty()) fields.push_back(field);
    line.remove_prefix(std::min(line.size(), size + 1));
  }
  return fields;
}

bool may_be_word(std::u16string_view field) {
  return field.size() <= max_listed_size && std::ranges::none_of(field, ends_sentence) && !field.ends_with(u'.') &&
         field.find(u'、') == std::u16string_view::npos;
}

/// The first two cells of a table's row; a space parts only a reading from a word that has no hiragana.
std::vector<std::u16string_view> word_fields(std::u16string_view line) {
  auto fields = leading_fields(line, u"\t,;");
  if (fields.size() == 1) {
    auto parts = leading_fields(fields[0], u" 　");
    const bool pair =
        parts.size() == 2 && has_script(parts[0], Script::hiragana) != has_script(parts[1], Script::hiragana);
    if (pair && is_kana(parts[has_script(parts[0], Script::hiragana) ? 0 : 1])) return parts;
  }
  fields.resize(std::min<std::size_t>(fields.size(), 2));
  return fields;
}

bool is_heading(std::u16string_view line) {
  constexpr std::array<std::u16string_view, 7> names{u"よみ",     u"読み",    u"よみがな", u"読み方",
                                                     u"ふりがな", u"reading", u"word"};
  const auto fields = word_fields(line);
  return fields.size() == 2 && std::ranges::any_of(fields, [&](std::u16string_view field) {
           return std::ranges::count(names, to_lower_case(to_hiragana(field))) > 0;
         });
}

/// A word alone, or beside its reading in either order.
std::optional<Passage> listed_word(std::u16string_view line) {
  auto fields = word_fields(line);
  if (fields.empty() || !std::ranges::all_of(fields, may_be_word)) return std::nullopt;
  const std::u16string_view first = fields.front();
  if (fields.size() == 1 || (!is_kana(first) && first == to_lower_case(fields[1]))) {
    // With hiragana or spaces it may be a short sentence, which is better learnt word by word.
    if (has_script(first, Script::hiragana) || first.find(u' ') != std::u16string_view::npos) return std::nullopt;
    return Passage{language_of(first), false, true, {{storable(fields.back())}}};
  }
  if (!is_kana(first) || (is_kana(fields[1]) && !has_script(first, Script::hiragana))) std::swap(fields[0], fields[1]);
  if (!is_kana(fields[0])) return std::nullopt;
  return Passage{Language::japanese, false, true, {{storable(fields[1]), to_hiragana(fields[0])}}};
}

void add_sentences(std::u16string_view line, std::vector<Passage>& passages) {
  for (bool starts = true; !line.empty();) {
    std::size_t size = 0;
    bool ended = false;
    while (size < std::min(line.size(), max_sentence_size) && !ended) {
      ended = ends_sentence(line[size]) || line.substr(size).starts_with(u". ");
      size += first_character_size(line.substr(size));
    }
    const std::size_t space = line.substr(0, size).rfind(u' ');
    if (!ended && size < line.size() && space != std::u16string_view::npos) size = space + 1;
    const std::u16string_view sentence = stripped(line.substr(0, size));
    if (!sentence.empty()) passages.push_back({language_of(sentence), starts, false, {{storable(sentence)}}});
    line.remove_prefix(size);
    starts = ended;
  }
}

std::optional<Token> decoded_token(const std::vector<std::string>& fields, int classes) {
  const int left = to_int(fields[2]).value_or(-1);
  const int right = to_int(fields[3]).value_or(-1);
  if (fields[0].empty() || fields[1].empty() || std::min(left, right) < 0 || std::max(left, right) >= classes) {
    return std::nullopt;
  }
  return Token{to_utf16(fields[0]), to_utf16(fields[1]), static_cast<WordClass>(left), static_cast<WordClass>(right)};
}

}  // namespace

std::u16string Passage::text() const {
  std::u16string whole;
  for (const Piece& piece : pieces) whole += piece.text;
  return whole;
}

std::string Passage::encoded(std::uint64_t lexicon) const {
  std::string_view kind = starts_sentence ? "start" : "middle";
  if (listed) kind = "listed";
  std::string value =
      fmt::format("{}\t{}\t{}\t{:x}", passage_version, language == Language::japanese ? "ja" : "en", kind, lexicon);
  for (const Piece& piece : pieces)
    value += fmt::format("{}{}\t{}", row_separator, to_utf8(piece.text), to_utf8(piece.reading));
  if (language == Language::english) return value;
  for (const Token& token : tokens) {
    value += fmt::format("{}{}\t{}\t{}\t{}", row_separator, to_utf8(token.text), to_utf8(token.reading), token.left,
                         token.right);
  }
  return value;
}

std::optional<Passage> Passage::decoded(std::string_view value, const Lexicon& lexicon) try {
  const std::vector<std::string> rows = hohoemi::split(value, row_separator);
  const std::vector<std::string> head = hohoemi::split(rows.empty() ? "" : rows.front(), '\t');
  if (head.size() != 4 || head[0] != passage_version) return std::nullopt;
  Passage passage{head[1] == "ja" ? Language::japanese : Language::english, head[2] == "start", head[2] == "listed"};
  const bool same_classes =
      passage.language == Language::japanese && head[3] == fmt::format("{:x}", lexicon.identity());
  for (const std::string& row : std::span(rows).subspan(1)) {
    const std::vector<std::string> fields = hohoemi::split(row, '\t');
    if (fields.size() == 2) {
      passage.pieces.push_back({to_utf16(fields[0]), to_utf16(fields[1])});
    } else if (same_classes) {
      auto token = fields.size() == 4 ? decoded_token(fields, lexicon.classes().count) : std::nullopt;
      if (!token) return std::nullopt;
      passage.tokens.push_back(std::move(*token));
    }
  }
  if (passage.pieces.empty()) return std::nullopt;
  return passage;
} catch (const Error&) {
  return std::nullopt;
}

void Passage::split(const Lexicon& lexicon) {
  if (language == Language::english) {
    tokens = split_english(text());
    return;
  }
  std::u16string reading;
  for (const Piece& piece : pieces) {
    if (piece.reading.empty() && pieces.size() > 1) {
      for (const Token& token : split_japanese(lexicon, piece.text, {})) reading += token.reading;
    }
    reading += piece.reading;
  }
  tokens = split_japanese(lexicon, text(), reading);
  if (listed && tokens.size() > 1) {
    Token whole{text(), {}, lexicon.classes().noun, lexicon.classes().noun};
    for (const Token& token : tokens) whole.reading += token.reading;
    tokens = {whole};
  }
}

std::vector<Passage> passages_in(std::string_view file) {
  std::vector<Passage> passages;
  const std::u16string text = composed_utf16(file);
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end = std::min(text.size(), text.find_first_of(u"\r\n", at));
    const std::u16string_view line = stripped(std::u16string_view(text).substr(at, end - at));
    at = end + 1;
    if (line.empty() || line.front() == u'#' || line.front() == u'!') continue;  // Comments of input methods' lists.
    if (passages.size() <= 1 && is_heading(line)) {
      passages.clear();  // Its title, if it has one.
    } else if (auto word = listed_word(line)) {
      passages.push_back(std::move(*word));
    } else {
      add_sentences(line, passages);
    }
  }
  return passages;
}

std::u16string storable(std::u16string_view text) {
  std::u16string clean(text);
  std::ranges::replace_if(
      clean, [](char16_t unit) { return unit < u' ' && unit != u'\n'; }, u' ');
  return clean;
}

}  // namespace hohoemi
