#include <fmt/core.h>
#include <gtk/gtk.h>
#include <wx/window.h>

#include "app/setup/widget_style.h"

namespace hohoemi::setup {
namespace {

std::string css_colours(Colour fill, Colour edge, Colour ink) {
  return fmt::format("background: #{:06x}; border-color: #{:06x}; color: #{:06x};", fill, edge, ink);
}

std::string css_of(const Theme& theme) {
  std::string css;
  const auto rule = [&css](std::string_view selector, const std::string& body) {
    css += fmt::format("{} {{ {} }}\n", selector, body);
  };
  const auto colours = [](const Swatch& swatch) { return css_colours(swatch.fill, swatch.edge, swatch.ink); };
  rule("button.hohoemi, entry.hohoemi, .hohoemi button.combo",
       "font-family: 'Noto Sans CJK JP', 'Noto Sans JP', sans-serif; font-size: 16px; min-height: 0; min-width: 0;"
       "padding: 0 10px; border: 1px solid; border-radius: 9px; box-shadow: none; text-shadow: none; transition: none;"
       "-gtk-icon-shadow: none;" +
           fmt::format("outline: 2px solid #{:06x}; outline-offset: -4px; -gtk-outline-radius: 6px;", theme.accent));
  rule("button.hohoemi label, .hohoemi button.combo cellview, .hohoemi button.combo arrow", "color: inherit;");
  rule("button.hohoemi", colours(theme.command) + "font-weight: 500;");
  rule("entry.hohoemi, .hohoemi button.combo", css_colours(theme.letter.fill, theme.window.edge, theme.letter.ink));
  rule("entry.hohoemi:focus", fmt::format("box-shadow: inset 0 0 0 2px #{:06x}; outline: none;", theme.accent));
  rule("button.hohoemi.primary",
       colours(theme.primary) + fmt::format("font-weight: bold; outline-color: #{:06x};", theme.primary.ink));
  rule("button.hohoemi.alert", colours(theme.alert));
  rule("button.hohoemi.tab",
       fmt::format("background: none; border-color: transparent; color: #{:06x};", theme.quiet_ink));
  rule("button.hohoemi.current", colours(theme.suggestion) + "font-weight: bold;");
  rule("button.hohoemi:hover", fmt::format("border-color: #{:06x};", theme.accent));
  rule("button.hohoemi:active", colours(theme.entered));
  rule(".hohoemi:disabled", "opacity: 0.45;");
  return css;
}

}  // namespace

void use_theme(const Theme& theme) {
  static GtkCssProvider* const provider = gtk_css_provider_new();
  gtk_css_provider_load_from_data(provider, css_of(theme).c_str(), -1, nullptr);
  gtk_style_context_add_provider_for_screen(gdk_screen_get_default(), GTK_STYLE_PROVIDER(provider),
                                            GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

void dress(wxWindow& control, Look look, const std::string& name) {
  GtkWidget* widget = control.GetHandle();
  GtkStyleContext* style = gtk_widget_get_style_context(widget);
  gtk_style_context_add_class(style, "hohoemi");
  for (const auto& [its_look, css_class] : {std::pair{Look::primary, "primary"},
                                            {Look::alert, "alert"},
                                            {Look::tab, "tab"},
                                            {Look::current_tab, "current"}}) {
    (look == its_look ? gtk_style_context_add_class : gtk_style_context_remove_class)(style, css_class);
  }
  atk_object_set_name(gtk_widget_get_accessible(widget), name.c_str());
}

void keep_scroll_bar(wxWindow& scrolled) {
  gtk_scrolled_window_set_overlay_scrolling(GTK_SCROLLED_WINDOW(scrolled.GetHandle()), FALSE);
}

void ignore_wheel(wxWindow& control) {
  const auto pass_on = +[](GtkWidget* widget, GdkEvent* /*event*/, gpointer /*data*/) -> gboolean {
    g_signal_stop_emission_by_name(widget, "scroll-event");
    return FALSE;
  };
  g_signal_connect(control.GetHandle(), "scroll-event", G_CALLBACK(pass_on), nullptr);
}

}  // namespace hohoemi::setup
