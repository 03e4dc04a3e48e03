#pragma once

#include <wx/scrolwin.h>

#include <functional>
#include <map>
#include <string>

#include "app/setup/form_layout.h"

namespace hohoemi::setup {

/// Shows a Column with the toolkit's own controls, so that the keyboard and AT-SPI work on it. A control lives, and
/// keeps the focus, for as long as the column has an element of its kind and name.
class ColumnView : public wxScrolledWindow {
 public:
  /// What the controls ask for is handed to `post`, to be carried out once the toolkit has finished with them.
  using Post = std::function<void(std::function<void()>)>;

  ColumnView(wxWindow* parent, Spacing spacing, Post post);
  ~ColumnView() override;

  /// Returns the height that it needs.
  int show(Column column, int width, const Theme& theme, Colour background);

  /// Focuses the first usable control with this look, if there is one.
  bool focus(Look look);

 private:
  struct Control {
    wxWindow* window = nullptr;
    Element shown;
    Rect area;
    Colour ink = 0;
  };

  wxWindow* create(const std::string& key, const Element& element);
  bool update(Control& control, const ColumnLayout::Place& place, bool is_new);
  void act(const std::string& key, const std::function<std::function<void()>(const Element&)>& action_of);
  void paint();

  Spacing spacing_;
  Post post_;
  const Theme* theme_ = nullptr;
  Colour background_ = 0;
  Column column_;
  ColumnLayout layout_;
  std::map<std::string, Control> controls_;
  std::vector<wxWindow*> order_;
};

}  // namespace hohoemi::setup
