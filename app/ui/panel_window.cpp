#include "app/ui/panel_window.h"

#include <wx/app.h>
#include <wx/dcclient.h>
#include <wx/evtloop.h>
#include <wx/popupwin.h>
#include <wx/timer.h>

#include <X11/Xlib.h>

#include "core/error.h"

namespace hohoemi {

bool display_available() {
  Display* display = XOpenDisplay(nullptr);
  if (display != nullptr) XCloseDisplay(display);
  return display != nullptr;
}

void show_panel(const PanelFeed& feed) {
  wxApp::SetInstance(new wxApp);
  const wxInitializer toolkit;
  if (!toolkit.IsOk()) throw Error(tr("Cannot open the panel: there is no X11 or XWayland display."));
  wxEventLoop loop;
  wxPopupWindow window(nullptr);
  View view;
  window.Bind(wxEVT_PAINT, [&](wxPaintEvent&) {
    wxPaintDC dc(&window);
    for (int g = 0; view.board && g < std::ssize(view.board->groups); ++g) {
      int c = 0;
      for (const Cell& cell : view.board->groups[g].cells) {
        const bool lit = view.highlight == Highlight{g, c++} || view.highlight == Highlight{g};
        const int w = 480 / view.board->columns;
        const int h = 240 / view.board->rows;
        const wxRect box(cell.place.x * w, cell.place.y * h, cell.place.width * w, cell.place.height * h);
        dc.SetBrush(lit ? *wxYELLOW_BRUSH : *wxWHITE_BRUSH);
        dc.DrawRectangle(box);
        dc.DrawLabel(wxString::FromUTF8(cell.label), box, wxALIGN_CENTRE);
      }
    }
  });
  wxTimer timer;
  timer.Bind(wxEVT_TIMER, [&](wxTimerEvent&) {
    if (feed.finished()) loop.Exit();
    View next = feed.view();
    if (next.board != view.board || next.highlight != view.highlight) window.Refresh();
    view = std::move(next);
  });
  window.SetSize(wxGetDisplaySize().x - 480, wxGetDisplaySize().y - 240, 480, 240);
  window.Show();
  timer.Start(33);
  loop.Run();
}

}  // namespace hohoemi
