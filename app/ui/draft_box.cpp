#include "app/ui/draft_box.h"

#include <algorithm>

#include "app/ui/label.h"

namespace hohoemi {
namespace {

/// More than two lines can show.
constexpr std::size_t draft_reach = 240;

/// The end of a text if `from_end`, or else its beginning, with line breaks made visible.
std::string shown_part(std::string_view text, bool from_end) {
  const std::vector<std::string_view> characters = characters_of(text);
  const std::size_t first = from_end && characters.size() > draft_reach ? characters.size() - draft_reach : 0;
  std::string shown;
  for (std::size_t i = first; i < std::min(characters.size(), first + draft_reach); ++i) {
    shown += characters[i] == "\n" ? "↵" : characters[i];
  }
  return shown;
}

}  // namespace

void draw_draft(Canvas& canvas, const Draft& draft, const Rect& area, const Theme& theme) {
  canvas.box(area, {theme.letter.fill, theme.accent}, 8, 2);
  std::string text = shown_part(draft.before, true);
  const int composing = static_cast<int>(text.size());
  text += shown_part(draft.composing, true);
  const int caret = static_cast<int>(text.size());
  text += shown_part(draft.after, false);

  const int left = area.x + 14;
  const int width = area.width - 40;
  const TextStyle style{text_width(text, {34}) <= width ? 34 : 22};
  const std::vector<std::string> lines = wrap_text(text, width, style);
  std::vector<int> starts{0};
  for (const std::string& line : lines) starts.push_back(starts.back() + static_cast<int>(line.size()));
  const int count = static_cast<int>(lines.size());
  int caret_line = 0;
  while (caret_line + 1 < count && starts[caret_line + 1] <= caret) ++caret_line;

  const int shown = std::min(count, 2);
  const int first = std::max(0, caret_line - 1);
  const int pitch = style.size + 5;
  for (int i = first; i < first + shown; ++i) {
    const int top = area.y + (area.height - shown * pitch) / 2 + (i - first) * pitch;
    const auto x_of = [&](int offset) {
      const double indent = text_width(lines[i].substr(0, std::max(0, offset - starts[i])), style);
      return left + std::min(static_cast<int>(indent), width + 12);
    };
    const Rect unsettled{x_of(composing), top, x_of(caret) - x_of(composing), pitch};
    canvas.fill(unsettled, theme.suggestion.fill);
    canvas.text(lines[i], left, top + pitch / 2.0 - 1, style, theme.letter.ink);
    canvas.fill({unsettled.x, top + pitch - 2, unsettled.width, 3}, theme.accent);
    if (i == caret_line) canvas.fill({x_of(caret) + 1, top, 3, pitch}, theme.accent);
  }
}

}  // namespace hohoemi
