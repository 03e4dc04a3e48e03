#include "app/ui/music_picture.h"

#include "app/ui/label.h"

namespace hohoemi {
namespace {

Colour colour_of(Shape::Ink ink, const Theme& theme) {
  switch (ink) {
    case Shape::Ink::quiet:
      return theme.quiet_ink;
    case Shape::Ink::faint:
      return theme.track;
    case Shape::Ink::own:
      return theme.accent;
    case Shape::Ink::lit:
      return theme.lit.fill;
    case Shape::Ink::glow:
      return theme.entered.fill == theme.window.fill ? theme.track : theme.entered.fill;
    case Shape::Ink::skin:
      return theme.notice.fill == theme.window.ink ? theme.track : theme.notice.fill;
    case Shape::Ink::plain:
      break;
  }
  return theme.window.ink;
}

}  // namespace

void draw_picture(Canvas& canvas, const Picture& picture, const Rect& area, const Theme& theme) {
  const Point origin{area.x + (area.width - picture_area.width) / 2, area.y + (area.height - picture_area.height) / 2};
  for (const Shape& shape : picture) {
    const Point from{origin.x + shape.from.x, origin.y + shape.from.y};
    const Point to{origin.x + shape.to.x, origin.y + shape.to.y};
    const Rect box{from.x, from.y, to.x - from.x, to.y - from.y};
    const Colour colour = colour_of(shape.ink, theme);
    if (shape.kind == Shape::Kind::box) canvas.fill(box, colour, shape.size);
    if (shape.kind == Shape::Kind::stroke) canvas.stroke(from, to, shape.size, colour);
    if (shape.kind == Shape::Kind::text) fit_label(shape.text, box, {shape.size, true}).draw(canvas, box, colour);
  }
}

}  // namespace hohoemi
