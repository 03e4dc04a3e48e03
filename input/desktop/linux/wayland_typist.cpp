#include "input/desktop/linux/wayland_typist.h"

#include <chrono>
#include <optional>
#include <thread>

#include "core/error.h"
#include "core/translate.h"
#include "input/desktop/linux/glib_pointer.h"

namespace hohoemi {
namespace {

constexpr std::chrono::milliseconds wayland_paste_time{800};

/// What the tool prints, or none if it fails or takes over two seconds. With `input` nothing is read: wl-copy leaves a
/// server behind that would hold the pipe open.
std::optional<std::string> run_clipboard_tool(std::vector<const char*> arguments, const std::string* input = nullptr) {
  arguments.insert(arguments.begin(), {"timeout", "--foreground", "2"});
  arguments.push_back(nullptr);
  const int pipes = input != nullptr ? G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_SILENCE
                                     : G_SUBPROCESS_FLAGS_STDOUT_PIPE;
  const GlibPointer<GSubprocess> tool(g_subprocess_newv(
      arguments.data(), static_cast<GSubprocessFlags>(pipes | G_SUBPROCESS_FLAGS_STDERR_SILENCE), nullptr));
  if (!tool) return {};
  const GlibPointer<GBytes> in(input != nullptr ? g_bytes_new(input->data(), input->size()) : nullptr);
  GBytes* printed = nullptr;
  const bool ended = g_subprocess_communicate(tool.get(), in.get(), nullptr, &printed, nullptr, nullptr) != FALSE;
  const GlibPointer<GBytes> out(printed);
  if (!ended || g_subprocess_get_successful(tool.get()) == FALSE) return {};
  if (!out || g_bytes_get_size(printed) == 0) return "";
  return std::string(static_cast<const char*>(g_bytes_get_data(printed, nullptr)), g_bytes_get_size(printed));
}

}  // namespace

bool has_wayland_clipboard() { return is_installed("wl-copy"); }

void paste_on_wayland(const action::Text& text, KeyPresser& keyboard) {
  constexpr const char* plain_text = "text/plain;charset=utf-8";
  const std::string formats = run_clipboard_tool({"wl-paste", "--list-types"}).value_or("");
  const std::string format =
      formats.find(plain_text) != std::string::npos ? plain_text : formats.substr(0, formats.find('\n'));
  const auto saved =
      format.empty() ? std::nullopt : run_clipboard_tool({"wl-paste", "--no-newline", "--type", format.c_str()});

  if (!run_clipboard_tool({"wl-copy", "--type", plain_text}, &text.text)) {
    throw Error(tr("Cannot put the text on the Wayland clipboard. Run `hohoemi doctor` for the fix."));
  }
  keyboard.chord({"Ctrl", "v"});
  std::this_thread::sleep_for(wayland_paste_time);

  if (saved) {
    run_clipboard_tool({"wl-copy", "--type", format.c_str()}, &*saved);
  } else {
    run_clipboard_tool({"wl-copy", "--clear"});
  }
}

}  // namespace hohoemi
