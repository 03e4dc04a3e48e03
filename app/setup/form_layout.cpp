#include "app/setup/form_layout.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "app/ui/label.h"
#include "core/strings.h"

namespace hohoemi::setup {
namespace {

constexpr int control_height = 40;
constexpr int cell_gap = 12;
constexpr int card_padding_across = 18;
constexpr int card_padding_down = 12;

/// Remembered, because every frame asks again.
const std::string& wrapped(const std::string& words, int width, Look look) {
  static std::map<std::tuple<std::string, int, Look>, std::string> known;
  if (known.size() > 1000) known.clear();
  const auto [found, is_new] = known.try_emplace({words, width, look});
  if (!is_new) return found->second;
  std::vector<std::string> lines = split(words, '\n');
  for (std::string& line : lines) line = join(wrap_text(line, width - 4, style_of(look)), "\n");
  found->second = join(lines, "\n");
  return found->second;
}

int fixed_width(const Element& cell) {
  if (cell.width != 0) return std::max(cell.width, 0);
  return std::max(96, static_cast<int>(text_width(cell.text, {style_of(cell.look).size, true})) + 40);
}

/// Returns the row's height.
int place_row(const Row& row, Rect room, std::vector<ColumnLayout::Place>& places) {
  int spare = room.width - cell_gap * (static_cast<int>(row.cells.size()) - 1);
  for (const Element& cell : row.cells) spare -= fixed_width(cell);
  const int stretching = std::ranges::count(row.cells, Element::stretch, &Element::width);
  const std::size_t first = places.size();
  int height = 0;
  for (const Element& cell : row.cells) {
    const int width = cell.width == Element::stretch ? std::max(40, spare / stretching) : fixed_width(cell);
    ColumnLayout::Place place{
        &cell, {room.x, 0, width, control_height}, "", row.card != 0 ? row.card_look : Look::plain};
    if (cell.kind == Element::Kind::picture) place.area.height = cell.height;
    if (cell.kind == Element::Kind::text) {
      place.lines = wrapped(cell.text, width, cell.look);
      const int line_height = static_cast<int>(std::ceil(1.48 * style_of(cell.look).size));
      place.area.height = line_height * (1 + std::ranges::count(place.lines, '\n'));
    }
    height = std::max(height, place.area.height);
    room.x += width + cell_gap;
    places.push_back(std::move(place));
  }
  for (std::size_t i = first; i < places.size(); ++i) places[i].area.y = room.y + (height - places[i].area.height) / 2;
  return height;
}

}  // namespace

TextStyle style_of(Look look) {
  return look == Look::title ? TextStyle{26, true} : look == Look::heading ? TextStyle{17, true} : TextStyle{16};
}

const Swatch& card_swatch(Look look, const Theme& theme) {
  if (look == Look::good) return theme.suggestion;
  return look == Look::notice ? theme.notice : look == Look::alert ? theme.alert : theme.letter;
}

ColumnLayout lay_out(const Column& column, int width, Spacing spacing) {
  ColumnLayout layout;
  const std::vector<Row>& rows = column.rows();
  int y = spacing.edge;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const int card = rows[i].card;
    const int inset = spacing.margin + (card != 0 ? card_padding_across : 0);
    if (card != 0 && (i == 0 || rows[i - 1].card != card)) {
      layout.cards.push_back({{spacing.margin, y, width - 2 * spacing.margin, 0}, rows[i].card_look});
      y += card_padding_down;
    }
    y += place_row(rows[i], {inset, y, width - 2 * inset, 0}, layout.places);
    if (card != 0 && (i + 1 == rows.size() || rows[i + 1].card != card)) {
      y += card_padding_down;
      layout.cards.back().area.height = y - layout.cards.back().area.y;
    }
    y += spacing.between_rows;
  }
  layout.height = rows.empty() ? 0 : y - spacing.between_rows + spacing.edge;
  return layout;
}

}  // namespace hohoemi::setup
