#include "input/desktop/linux/x_typist.h"

#include <X11/XKBlib.h>
#include <X11/keysym.h>
#include <glib.h>
#include <xkbcommon/xkbcommon.h>

#include <algorithm>

#include "core/error.h"
#include "core/strings.h"
#include "core/translate.h"
#include "input/desktop/linux/xtest_device.h"

namespace hohoemi {
namespace {

/// Programs read a changed keyboard map late, and lose characters if it changes faster than this.
constexpr std::chrono::milliseconds remap_pause{150};

struct PasteWay {
  std::vector<std::string> keys;
  bool primary = false;  ///< These keys paste the PRIMARY selection, not the clipboard.
};

PasteWay paste_way(const std::string& window_class) {
  const std::vector<std::string> names = split(ascii_lower(window_class), '\0');
  const auto is = [&](std::initializer_list<std::string_view> programs) {
    return std::find_first_of(names.begin(), names.end(), programs.begin(), programs.end()) != names.end();
  };
  if (is({"xterm", "uxterm", "kterm", "mlterm", "rxvt", "urxvt"})) return {{"Shift", "Insert"}, true};
  if (is({"emacs"})) return {{"Shift", "Insert"}};
  const bool named_terminal = std::any_of(names.begin(), names.end(), [](const std::string& name) {
    return name.find("termina") != std::string::npos || name.ends_with("term");
  });
  if (named_terminal || is({"konsole", "yakuake", "alacritty", "kitty", "tilix", "guake", "tilda", "sakura", "kgx",
                            "ptyxis", "ghostty", "st", "st-256color"})) {
    return {{"Ctrl", "Shift", "v"}};
  }
  return {{"Ctrl", "v"}};
}

std::vector<int> unused_keycodes(Display* display) {
  int first = 0;
  int last = 0;
  int per_key = 0;
  XDisplayKeycodes(display, &first, &last);
  const std::unique_ptr<KeySym[], decltype(&XFree)> map(XGetKeyboardMapping(display, first, last - first + 1, &per_key),
                                                        XFree);
  std::vector<int> unused;
  // The first keycode stands for the kernel's "no key", which Chromium ignores.
  for (int code = first + 1; map && code <= last; ++code) {
    const KeySym* symbols = &map[(code - first) * per_key];
    if (std::all_of(symbols, symbols + per_key, [](KeySym symbol) { return symbol == NoSymbol; })) {
      unused.push_back(code);
    }
  }
  return unused;
}

void bind_keycode(Display* display, int code, KeySym symbol) {
  KeySym levels[] = {symbol, symbol};
  XChangeKeyboardMapping(display, code, 2, levels, 1);
}

/// Lends the characters to keys that the layout does not use, as many at a time as there are, and presses those.
void type_by_remapping(XConnection& x, const std::string& text) {
  const auto device = open_xtest_device(x);
  const std::vector<int> codes = unused_keycodes(x.display());
  if (codes.empty()) throw Error(tr("The program in front does not accept pasted text. Choose a text field first."));
  XkbStateRec state{};
  XkbGetState(x.display(), XkbUseCoreKbd, &state);
  XkbLockModifiers(x.display(), XkbUseCoreKbd, LockMask, 0);

  std::size_t most_lent = 0;
  for (const char* next = text.c_str(); *next != '\0';) {
    std::vector<KeySym> lent;
    std::vector<int> presses;
    for (; *next != '\0'; next = g_utf8_next_char(next)) {
      const KeySym symbol = *next == '\n' ? XK_Return : xkb_utf32_to_keysym(g_utf8_get_char(next));
      const std::size_t slot = std::find(lent.begin(), lent.end(), symbol) - lent.begin();
      if (slot == codes.size()) break;
      if (slot == lent.size()) {
        lent.push_back(symbol);
        bind_keycode(x.display(), codes[slot], symbol);
      }
      presses.push_back(codes[slot] - x_keycode_offset);
    }
    most_lent = std::max(most_lent, lent.size());
    x.sync();
    std::this_thread::sleep_for(remap_pause);
    for (const int code : presses) {
      device->key(code, true);
      device->key(code, false);
    }
    std::this_thread::sleep_for(2 * remap_pause);
  }

  for (std::size_t slot = 0; slot < most_lent; ++slot) bind_keycode(x.display(), codes[slot], NoSymbol);
  XkbLockModifiers(x.display(), XkbUseCoreKbd, LockMask, state.locked_mods & LockMask);
  x.sync();
}

}  // namespace

void XTypist::type(const action::Text& text, XId window) {
  const PasteWay way = paste_way(x_.property(window, "WM_CLASS").bytes);
  std::unique_ptr<XSelection>& selection = way.primary ? primary_ : clipboard_;
  if (!selection) selection = std::make_unique<XSelection>(way.primary ? "PRIMARY" : "CLIPBOARD");
  const auto outcome = selection->paste(text, window, [&] { keyboard_.chord(way.keys); });
  if (outcome == XSelection::Outcome::stalled) {
    throw Error(tr("The program in front does not answer, so the text may not have arrived. Wait, then look."));
  }
  if (outcome == XSelection::Outcome::ignored) type_by_remapping(x_, text.text);
}

void XTypist::settle() {
  if (clipboard_) clipboard_->settle();
  if (primary_) primary_->settle();
}

}  // namespace hohoemi
