#include "app/ui/label.h"

#include <algorithm>

#include "core/strings.h"

namespace hohoemi {
namespace {

constexpr int smallest_text = 10;
constexpr double line_pitch = 1.2;

bool is_japanese(std::string_view character) { return static_cast<unsigned char>(character[0]) >= 0xE3; }

bool is_hiragana(std::string_view character) { return character >= "ぁ" && character <= "ゖ"; }

bool is_among(std::string_view character, std::string_view set) {
  return set.find(character) != std::string_view::npos;
}

/// Japanese line-breaking rules: closing marks and small kana never begin a line, and opening marks never end one.
bool may_break_between(std::string_view before, std::string_view after) {
  return !is_among(after, " 、。，．・：！？）」』ーっゃゅょぁぃぅぇぉッャュョァィゥェォ゛゜…,.:;!?)") &&
         !is_among(before, "（「『(");
}

/// A Japanese phrase ends with the hiragana of its particle or inflection.
bool word_ends_between(std::string_view before, std::string_view after) {
  return may_break_between(before, after) &&
         (is_among(before, " -/、。・：！？）」』") || (is_hiragana(before) && !is_hiragana(after)));
}

std::vector<std::string> cut(std::string_view text, bool (*between)(std::string_view, std::string_view)) {
  std::vector<std::string> pieces;
  std::string_view previous;
  for (const std::string_view character : characters_of(text)) {
    if (previous.empty() || between(previous, character)) pieces.emplace_back();
    pieces.back() += character;
    previous = character;
  }
  return pieces;
}

std::vector<std::string> words_of(std::string_view text) { return cut(text, word_ends_between); }

/// Whether smaller letters are better than breaking this word. Japanese bears a break better than English.
bool worth_shrinking_for(std::string_view word, int size) {
  const std::vector<std::string_view> characters = characters_of(word);
  return std::ranges::none_of(characters, is_japanese) || (characters.size() <= 7 && size > 15);
}

double trimmed_width(std::string_view text, TextStyle style) { return text_width(std::string(trim(text)), style); }

Label wrapped_label(std::string_view text, double width, TextStyle style) {
  Label label{.style = style};
  for (const std::string& paragraph : split(text, '\n')) {
    for (const std::string& line : wrap_text(paragraph, width, style)) label.lines.emplace_back(trim(line));
  }
  return label;
}

/// The same number of lines, as equally long as they can be, so that no single character is left over.
Label balanced(std::string_view text, Label label) {
  const double widest = label.width();
  const std::vector<std::string> words = words_of(text);
  for (const double share : {0.6, 0.7, 0.8, 0.9}) {
    if (label.lines.size() < 2) break;
    const auto too_wide = [&](const std::string& word) { return trimmed_width(word, label.style) > share * widest; };
    if (words.size() > 1 && std::ranges::any_of(words, too_wide)) continue;
    Label narrower = wrapped_label(text, share * widest, label.style);
    if (narrower.lines.size() == label.lines.size()) return narrower;
  }
  return label;
}

Label shortened(Label label, const Rect& area) {
  const auto room = static_cast<std::size_t>(std::max(1.0, area.height / (line_pitch * label.style.size)));
  if (label.lines.size() <= room) return label;
  label.lines.resize(room);
  std::string& last = label.lines.back();
  while (!last.empty() && text_width(last + "…", label.style) > area.width) {
    last.resize(last.size() - characters_of(last).back().size());
  }
  last += "…";
  return label;
}

}  // namespace

std::vector<std::string_view> characters_of(std::string_view text) {
  std::vector<std::string_view> characters;
  while (!text.empty()) {
    std::size_t length = 1;
    while (length < text.size() && (text[length] & 0xC0) == 0x80) ++length;
    characters.push_back(text.substr(0, length));
    text.remove_prefix(length);
  }
  return characters;
}

std::vector<std::string> wrap_text(std::string_view text, double width, TextStyle style) {
  if (text_width(std::string(text), style) <= width) return {std::string(text)};
  std::vector<std::string> lines(1);
  const auto append = [&](std::string_view piece) {
    if (!lines.back().empty() && trimmed_width(lines.back() + std::string(piece), style) > width) lines.emplace_back();
    lines.back() += piece;
  };
  for (const std::string& word : words_of(text)) {
    if (trimmed_width(word, style) <= width) {
      append(word);
      continue;
    }
    for (const std::string& piece : cut(word, may_break_between)) {
      if (trimmed_width(piece, style) <= width) {
        append(piece);
      } else {
        std::ranges::for_each(characters_of(piece), append);
      }
    }
  }
  return lines;
}

double Label::width() const {
  double widest = 0;
  for (const std::string& line : lines) widest = std::max(widest, text_width(line, style));
  return widest;
}

double Label::height() const { return line_pitch * style.size * lines.size(); }

void Label::draw(Canvas& canvas, const Rect& area, Colour colour, Align align) const {
  double middle = area.y + (area.height - height() + line_pitch * style.size) / 2;
  for (const std::string& line : lines) {
    const double indent = align == Align::centre ? (area.width - text_width(line, style)) / 2 : 0;
    canvas.text(line, area.x + indent, middle, style, colour);
    middle += line_pitch * style.size;
  }
}

Label fit_label(std::string_view text, const Rect& area, TextStyle largest) {
  // No box holds more than this, and so a huge text costs no more than a long one.
  const std::vector<std::string_view> characters = characters_of(text.substr(0, 2000));
  if (characters.size() > 400) text = text.substr(0, characters[400].data() - text.data());
  const std::vector<std::string> words = words_of(text);
  const int tallest = std::min(largest.size, static_cast<int>(area.height / line_pitch));
  const double length = text_width(std::string(text), largest) / largest.size;  // In kanji widths.

  for (TextStyle style{tallest, largest.bold}; style.size >= smallest_text; --style.size) {
    const bool one_paragraph = text.find('\n') == std::string_view::npos;
    const int room = static_cast<int>(area.height / (line_pitch * style.size));
    if (one_paragraph && 0.9 * length * style.size > room * area.width) continue;
    const auto too_wide = [&](const std::string& word) {
      return trimmed_width(word, style) > area.width && worth_shrinking_for(word, style.size);
    };
    if (std::ranges::any_of(words, too_wide)) continue;
    const Label label = wrapped_label(text, area.width, style);
    if (label.height() > area.height) continue;
    // One line that is a little smaller reads better than two.
    for (TextStyle less = style; one_paragraph && label.lines.size() > 1 && less.size > 0.8 * style.size; --less.size) {
      if (less.size >= smallest_text && trimmed_width(text, less) <= area.width)
        return {{std::string(trim(text))}, less};
    }
    return balanced(text, label);
  }
  return shortened(wrapped_label(text, area.width, {std::clamp(tallest, 1, smallest_text), largest.bold}), area);
}

}  // namespace hohoemi
