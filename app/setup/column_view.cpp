#include "app/setup/column_view.h"

#include <wx/button.h>
#include <wx/choice.h>
#include <wx/dcclient.h>
#include <wx/graphics.h>
#include <wx/stattext.h>
#include <wx/textctrl.h>

#include <algorithm>
#include <memory>

#include "app/setup/widget_style.h"
#include "app/ui/window_system.h"

namespace hohoemi::setup {
namespace {

wxString wx_text(const std::string& utf8) { return wxString::FromUTF8(utf8); }

void update_label(wxStaticText& label, const Element& element, Colour ink) {
  const TextStyle style = style_of(element.look);
  label.SetFont(wxFontInfo(points_for_pixels(style.size)).FaceName(japanese_typeface()).Bold(style.bold));
  label.SetForegroundColour(wxColour(wxUint8(ink >> 16), wxUint8(ink >> 8), wxUint8(ink)));
}

}  // namespace

ColumnView::ColumnView(wxWindow* parent, Spacing spacing, Post post) : spacing_(spacing), post_(std::move(post)) {
  SetBackgroundStyle(wxBG_STYLE_PAINT);
  Create(parent, wxID_ANY, wxDefaultPosition, wxDefaultSize, wxVSCROLL | wxTAB_TRAVERSAL);
  Bind(wxEVT_PAINT, [this](wxPaintEvent&) { paint(); });
}

ColumnView::~ColumnView() {
  controls_.clear();
  DestroyChildren();  // An entry tells us that it loses the focus as it goes.
}

void ColumnView::act(const std::string& key, const std::function<std::function<void()>(const Element&)>& action_of) {
  const auto found = controls_.find(key);
  if (found == controls_.end()) return;
  if (auto action = action_of(found->second.shown)) post_(std::move(action));
}

wxWindow* ColumnView::create(const std::string& key, const Element& element) {
  const auto press = [this, key] { act(key, [](const Element& shown) { return shown.press; }); };
  if (element.kind == Element::Kind::text)
    return new wxStaticText(this, wxID_ANY, "", wxDefaultPosition, wxDefaultSize, wxST_NO_AUTORESIZE);
  if (element.kind == Element::Kind::button) {
    auto* made = new wxButton(this, wxID_ANY, wx_text(element.text));
    made->Bind(wxEVT_BUTTON, [press](wxCommandEvent&) { press(); });
    return made;
  }
  if (element.kind == Element::Kind::choice) {
    auto* made = new wxChoice(this, wxID_ANY);
    ignore_wheel(*made);
    made->Bind(wxEVT_CHOICE, [this, key](wxCommandEvent& event) {
      act(key, [&event](const Element& shown) {
        return [choose = shown.choose, index = event.GetSelection()] { choose(index); };
      });
    });
    return made;
  }
  auto* made = new wxTextCtrl(this, wxID_ANY, "", wxDefaultPosition, wxDefaultSize, wxTE_PROCESS_ENTER);
  const auto tell = [this, key, made](auto Element::*listener) {
    act(key, [&](const Element& shown) -> std::function<void()> {
      const std::string value = made->GetValue().utf8_string();
      if (!(shown.*listener) || (listener == &Element::commit && value == shown.text)) return {};
      return [hear = shown.*listener, value] { hear(value); };
    });
  };
  made->Bind(wxEVT_TEXT, [tell](wxCommandEvent&) { tell(&Element::edit); });
  made->Bind(wxEVT_TEXT_ENTER, [tell, press](wxCommandEvent&) {
    tell(&Element::commit);
    press();
  });
  made->Bind(wxEVT_KILL_FOCUS, [tell](wxFocusEvent& event) {
    tell(&Element::commit);
    event.Skip();
  });
  return made;
}

bool ColumnView::update(Control& control, const ColumnLayout::Place& place, bool is_new) {
  Element element = *place.element;
  const Element& before = control.shown;
  wxWindow& window = *control.window;
  const bool restyled = is_new || element.look != before.look;
  if (element.kind == Element::Kind::text) {
    element.text = place.lines;
    const bool quiet = element.look == Look::quiet && place.card_look == Look::plain;
    const Colour ink = quiet ? theme_->quiet_ink : card_swatch(place.card_look, *theme_).ink;
    if (std::exchange(control.ink, ink) != ink || restyled)
      update_label(static_cast<wxStaticText&>(window), element, ink);
  }
  const bool rewritten = is_new || element.text != before.text;
  if (element.kind == Element::Kind::entry) {
    auto& field = static_cast<wxTextCtrl&>(window);
    if (rewritten && field.GetValue() != wx_text(element.text)) field.ChangeValue(wx_text(element.text));
  } else if (element.kind == Element::Kind::choice) {
    auto& list = static_cast<wxChoice&>(window);
    const bool refilled = is_new || element.choices != before.choices;
    if (refilled) {
      list.Clear();
      for (const std::string& label : element.choices) list.Append(wx_text(label));
    }
    if (list.GetSelection() != element.chosen) list.SetSelection(element.chosen);
  } else if (rewritten) {
    static_cast<wxControl&>(window).SetLabelText(wx_text(element.text));
  }
  if (element.kind != Element::Kind::text && restyled) dress(window, element.look, element.name);
  window.Enable(element.enabled);
  const bool moved = std::exchange(control.area, place.area) != place.area;
  if (moved) {
    const wxPoint corner = CalcScrolledPosition(wxPoint(place.area.x, place.area.y));
    window.SetSize(corner.x, corner.y, place.area.width, place.area.height, wxSIZE_ALLOW_MINUS_ONE);
  }
  control.shown = std::move(element);
  return moved || rewritten || restyled;
}

int ColumnView::show(Column column, int width, const Theme& theme, Colour background) {
  const int height_before = layout_.height;
  bool changed = std::exchange(theme_, &theme) != &theme;
  background_ = background;
  column_ = std::move(column);
  layout_ = lay_out(column_, width, spacing_);

  std::map<std::string, int> uses;
  std::vector<wxWindow*> order;
  for (const ColumnLayout::Place& place : layout_.places) {
    const Element& element = *place.element;
    if (element.kind == Element::Kind::picture) {
      const wxPoint corner = CalcScrolledPosition(wxPoint(place.area.x, place.area.y));
      if (element.moving) RefreshRect({corner, wxSize(place.area.width, place.area.height)}, false);
      continue;
    }
    const std::string kind_and_name = std::to_string(static_cast<int>(element.kind)) + element.name;
    const auto [found, is_new] = controls_.try_emplace(kind_and_name + '\n' + std::to_string(++uses[kind_and_name]));
    if (is_new) found->second.window = create(found->first, element);
    changed |= update(found->second, place, is_new);
    order.push_back(found->second.window);
  }
  if (order != order_) {
    std::erase_if(controls_,
                  [&order](const auto& entry) { return std::ranges::count(order, entry.second.window) == 0; });
    for (wxWindow* old : order_) {
      if (std::ranges::count(order, old) == 0) old->Destroy();
    }
    for (std::size_t i = 1; i < order.size(); ++i) order[i]->MoveAfterInTabOrder(order[i - 1]);
    order_ = std::move(order);
    changed = true;
  }
  if (layout_.height != height_before) SetVirtualSize(1, layout_.height);
  if (changed) Refresh(false);
  return layout_.height;
}

bool ColumnView::focus(Look look) {
  for (wxWindow* window : order_) {
    for (const auto& [key, control] : controls_) {
      if (control.window != window || control.shown.look != look || !control.shown.enabled) continue;
      window->SetFocus();
      return true;
    }
  }
  return false;
}

void ColumnView::paint() {
  wxPaintDC dc(this);
  const std::unique_ptr<wxGraphicsContext> context(wxGraphicsContext::Create(dc));
  if (!context || theme_ == nullptr) return;
  Canvas canvas(*context);
  canvas.fill({0, 0, GetSize().x, GetSize().y}, background_);
  const wxPoint origin = CalcScrolledPosition(wxPoint(0, 0));
  context->Translate(origin.x, origin.y);
  for (const ColumnLayout::Card& card : layout_.cards) canvas.box(card.area, card_swatch(card.look, *theme_), 12, 1);
  for (const ColumnLayout::Place& place : layout_.places) {
    const Rect& area = place.area;
    if (place.element->draw && IsExposed(area.x + origin.x, area.y + origin.y, area.width, area.height)) {
      place.element->draw(canvas, area, *theme_);
    }
  }
}

}  // namespace hohoemi::setup
