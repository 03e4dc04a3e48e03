#include "app/ui/canvas.h"

#include <wx/brush.h>
#include <wx/font.h>
#include <wx/graphics.h>
#include <wx/image.h>

#include <map>
#include <sstream>
#include <tuple>

#include "app/ui/window_system.h"

namespace hohoemi {
namespace {

wxColour to_wx(Colour colour) { return {wxUint8(colour >> 16), wxUint8(colour >> 8), wxUint8(colour)}; }

wxFont font_of(TextStyle style) {
  return wxFontInfo(points_for_pixels(style.size))
      .FaceName(japanese_typeface())
      .Weight(style.bold ? wxFONTWEIGHT_BOLD : wxFONTWEIGHT_MEDIUM);
}

/// Bytes that are no UTF-8 would make the whole line vanish.
wxString decoded(const std::string& text) {
  const wxString exact = wxString::FromUTF8(text);
  return exact.empty() ? wxString::From8BitData(text.data(), text.size()) : exact;
}

struct Extent {
  double width = 0;
  double ascent = 0;
};

Extent extent_of(const std::string& text, TextStyle style) {
  // Never freed, because the toolkit has gone by the time that statics are.
  static wxGraphicsContext* const ruler = wxGraphicsContext::Create(*new wxImage(1, 1));
  static std::map<std::tuple<int, bool, std::string>, Extent> known;
  if (known.size() > 4000) known.clear();
  const auto [entry, is_new] = known.try_emplace({style.size, style.bold, text});
  if (is_new) {
    double height = 0;
    double descent = 0;
    ruler->SetFont(font_of(style), wxColour(0, 0, 0));
    ruler->GetTextExtent(decoded(text), &entry->second.width, &height, &descent);
    entry->second.ascent = height - descent;
  }
  return entry->second;
}

wxGraphicsPath traced(wxGraphicsContext& context, std::string_view figure) {
  wxGraphicsPath path = context.CreatePath();
  std::istringstream words{std::string(figure)};
  words.imbue(std::locale::classic());
  char verb = 'M';
  double x = 0;
  double y = 0;
  double a = 0;
  double b = 0;
  double radius = 0;
  while (words >> std::ws && !words.eof()) {
    if (words.peek() >= 'A') words >> verb;
    if (verb == 'Z') {
      path.CloseSubpath();
      verb = 'M';
    } else if (!(words >> x >> y)) {
      break;
    } else if (verb == 'M') {
      path.MoveToPoint(x, y);
    } else if (verb == 'L') {
      path.AddLineToPoint(x, y);
    } else if (verb == 'Q' && words >> a >> b) {
      path.AddQuadCurveToPoint(x, y, a, b);
    } else if (verb == 'O' && words >> radius) {
      path.AddCircle(x, y, radius);
    } else if (verb == 'R' && words >> a >> b >> radius) {
      path.AddRoundedRectangle(x, y, a, b, radius);
    }
  }
  return path;
}

}  // namespace

double text_width(const std::string& text, TextStyle style) { return extent_of(text, style).width; }

void Canvas::fill(const Rect& area, Colour colour, double radius) {
  if (area.empty()) return;
  context_.SetPen(wxNullGraphicsPen);
  context_.SetBrush(wxBrush(to_wx(colour)));
  context_.DrawRoundedRectangle(area.x, area.y, area.width, area.height,
                                std::min({radius, area.width / 2.0, area.height / 2.0}));
}

void Canvas::box(const Rect& area, const Swatch& swatch, double radius, int edge_width) {
  fill(area, swatch.edge, radius);
  fill(area.grown(-edge_width), swatch.fill, std::max(0.0, radius - edge_width));
}

void Canvas::stroke(Point from, Point to, int thickness, Colour colour) {
  context_.SetPen(context_.CreatePen(wxGraphicsPenInfo(to_wx(colour), thickness).Cap(wxCAP_ROUND)));
  context_.StrokeLine(from.x, from.y, to.x, to.y);
}

void Canvas::text(const std::string& line, double left, double middle, TextStyle style, Colour colour) {
  const double baseline = middle + 0.37 * style.size;
  context_.SetFont(font_of(style), to_wx(colour));
  context_.DrawText(decoded(line), left, baseline - extent_of(line, style).ascent);
}

void Canvas::figure(std::string_view path, const Rect& area, Colour colour) {
  const double side = std::min(area.width, area.height);
  if (side <= 0) return;
  context_.PushState();
  context_.EnableOffset(false);
  context_.Translate(area.x + (area.width - side) / 2, area.y + (area.height - side) / 2);
  context_.Scale(side / 24, side / 24);
  context_.SetPen(context_.CreatePen(wxGraphicsPenInfo(to_wx(colour), 2).Cap(wxCAP_ROUND).Join(wxJOIN_ROUND)));
  const auto filled = path.find('F');
  context_.StrokePath(traced(context_, path.substr(0, filled)));
  if (filled != std::string_view::npos) {
    context_.SetBrush(wxBrush(to_wx(colour)));
    context_.DrawPath(traced(context_, path.substr(filled + 1)), wxWINDING_RULE);
  }
  context_.PopState();
}

}  // namespace hohoemi
