#include "tests/support/test_desktop.h"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>

#include "core/strings.h"

namespace hohoemi::test {
namespace {

void await(std::string_view what, const std::function<bool()>& condition) {
  if (!eventually(condition)) throw std::runtime_error(fmt::format("the test desktop waited in vain for {}", what));
}

std::string first_line(const Process& server) {
  if (!eventually([&] { return server.out().ends_with('\n'); })) {
    throw std::runtime_error("a server of the test desktop did not start: " + server.err());
  }
  return std::string(trim(server.out()));
}

int number_after(const std::string& text, std::string_view label) {
  const auto at = text.find(label);
  if (at == std::string::npos) throw std::runtime_error(fmt::format("no {} in {}", label, text));
  return std::stoi(text.substr(at + label.size()));
}

constexpr std::string_view input_method_profile = R"([Groups/0]
Name=Default
Default Layout=us
DefaultIM=anthy
[Groups/0/Items/0]
Name=keyboard-us
[Groups/0/Items/1]
Name=anthy
[GroupOrder]
0=Default
)";

}  // namespace

TestDesktop::TestDesktop(Server server, int width, int height) {
  environment_ = {{"HOME", home_.path().string()},
                  {"XDG_RUNTIME_DIR", home_.path().string()},
                  {"TMPDIR", home_.path().string()},
                  {"XDG_SESSION_TYPE", "x11"},
                  {"LC_ALL", "C.UTF-8"},
                  {"LANGUAGE", "en"},
                  {"GSETTINGS_BACKEND", "memory"},
                  {"GIO_USE_VFS", "local"}};
  for (const char* name :
       {"DISPLAY", "WAYLAND_DISPLAY", "XAUTHORITY", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME",
        "XDG_CURRENT_DESKTOP", "AT_SPI_BUS_ADDRESS", "NO_AT_BRIDGE", "ACCESSIBILITY_ENABLED", "GTK_IM_MODULE",
        "XMODIFIERS", "GDK_BACKEND", "GDK_SCALE", "SESSION_MANAGER", "BROWSER"}) {
    environment_[name] = "";
  }
  environment_["DBUS_SESSION_BUS_ADDRESS"] = first_line(
      start({"dbus-daemon", "--session", "--nofork", "--print-address", "--address=unix:path=" + home_ / "bus"}));
  if (server == Server::x11) {
    start_x11(width, height);
  } else {
    start_wayland(width, height);
  }
}

void TestDesktop::start_wayland(int width, int height) {
  const std::string folder = home_ / "sway";
  const std::string config = home_.write("sway/config", fmt::format(R"(output * resolution {}x{}
swaybg_command -
xwayland force
exec xhost +si:localuser:root >/dev/null && echo "$DISPLAY $WAYLAND_DISPLAY $SWAYSOCK")",
                                                                    width, height));
  std::vector<std::string> command = {"sway", "--config", config};
  if (geteuid() == 0) {  // sway does not run as root.
    run({"chown", "-R", "nobody", folder});
    run({"chmod", "o+x", home_.path().string()});
    command.insert(command.begin(), {"setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups"});
  }
  server_ = &start(command, {{"XDG_RUNTIME_DIR", folder}, {"WLR_BACKENDS", "headless"}, {"WLR_RENDERER", "pixman"}});
  const std::vector<std::string> names = split(first_line(*server_), ' ');
  environment_["DISPLAY"] = names.at(0);
  environment_["WAYLAND_DISPLAY"] = folder + "/" + names.at(1);
  environment_["SWAYSOCK"] = names.at(2);
  environment_["XDG_SESSION_TYPE"] = "wayland";
  start({"wtype", "-s", "600000"});  // With no keyboard, no window has the focus.
}

void TestDesktop::start_x11(int width, int height) {
  server_ = &start({"Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0",
                    fmt::format("{}x{}x24", width, height)});
  environment_["DISPLAY"] = ":" + first_line(*server_);
  start({"openbox", "--sm-disable", "--startup", "touch " + home_ / "managed"});
  await("openbox", [&] { return std::filesystem::exists(home_ / "managed"); });
  // The first XTest key makes the server switch keyboards, which would undo a layout that was set before it.
  run({"xdotool", "key", "Shift_L"});
}

TestDesktop::~TestDesktop() {
  while (!programs_.empty()) programs_.pop_back();
  for (const auto& [name, value] : outer_environment_) {
    if (value) {
      setenv(name.c_str(), value->c_str(), 1);
    } else {
      unsetenv(name.c_str());
    }
  }
}

void TestDesktop::enter() {
  for (const auto& [name, value] : environment_) {
    const char* outer = std::getenv(name.c_str());
    outer_environment_.emplace(name, outer == nullptr ? std::nullopt : std::optional<std::string>(outer));
    if (value.empty()) {
      unsetenv(name.c_str());
    } else {
      setenv(name.c_str(), value.c_str(), 1);
    }
  }
}

Process& TestDesktop::start(const std::vector<std::string>& arguments, const Environment& changes,
                            std::string_view input) {
  Environment merged = changes;
  merged.insert(environment_.begin(), environment_.end());
  return programs_.emplace_back(arguments, merged, input);
}

std::string TestDesktop::run(const std::vector<std::string>& arguments) const {
  const Finished finished = run_program(arguments, environment_);
  if (finished.status != 0) throw std::runtime_error(join(arguments, " ") + " failed: " + finished.err);
  return std::string(trim(finished.out));
}

std::string TestDesktop::output_of(const std::vector<std::string>& arguments) const {
  return std::string(trim(run_program(arguments, environment_).out));
}

Point TestDesktop::pointer() const {
  const std::string location = run({"xdotool", "getmouselocation"});
  return {number_after(location, "x:"), number_after(location, "y:")};
}

std::string TestDesktop::focused_window() const { return output_of({"xdotool", "getwindowfocus"}); }

std::string TestDesktop::focused_title() const { return output_of({"xdotool", "getwindowfocus", "getwindowname"}); }

Rect TestDesktop::focused_area() const {
  // xdotool counts the window manager's frame twice.
  const std::string info = run({"xwininfo", "-id", focused_window()});
  return {number_after(info, "Absolute upper-left X:"), number_after(info, "Absolute upper-left Y:"),
          number_after(info, "Width:"), number_after(info, "Height:")};
}

void TestDesktop::wait_for_title(std::string_view part) const {
  await(fmt::format("a window titled {}", part), [&] {
    const bool wayland = environment_.contains("SWAYSOCK");
    return (wayland ? output_of({"swaymsg", "-t", "get_tree"}) : focused_title()).find(part) != std::string::npos;
  });
}

void TestDesktop::set_monitors(const std::vector<Rect>& monitors) const {
  for (std::size_t i = 0; i < monitors.size(); ++i) {
    const Rect& area = monitors[i];
    run({"xrandr", "--setmonitor", fmt::format("{}monitor{}", i == 0 ? "*" : "", i),
         fmt::format("{}/300x{}/200+{}+{}", area.width, area.height, area.x, area.y), i == 0 ? "screen" : "none"});
  }
}

void TestDesktop::set_layout(const std::string& layout) const {
  run({"setxkbmap", "-model", layout == "jp" ? "jp106" : "pc105", "-layout", layout});
}

void TestDesktop::start_input_method() {
  home_.write(".config/fcitx5/profile", input_method_profile);
  home_.write(".config/fcitx5/conf/xcb.conf", "Allow Overriding System XKB Settings=False\n");
  environment_["GTK_IM_MODULE"] = "fcitx";
  environment_["XMODIFIERS"] = "@im=fcitx";
  start({"fcitx5", "--disable=wayland,waylandim,notificationitem,notifications,kimpanel"});
  // Asking fcitx5 itself too early would make the bus start a second one.
  await("fcitx5", [&] {
    return run({"gdbus", "call", "--session", "--dest=org.freedesktop.DBus", "--object-path=/",
                "--method=org.freedesktop.DBus.NameHasOwner", "org.fcitx.Fcitx5"}) == "(true,)";
  });
}

void TestDesktop::switch_input_method_on() const {
  await("kana input", [&] {
    output_of({"fcitx5-remote", "-o"});
    return output_of({"fcitx5-remote"}) == "2" && output_of({"fcitx5-remote", "-n"}) == "anthy";
  });
}

void TestDesktop::set_clipboard(std::string_view bytes, const std::string& format) {
  start({"xclip", "-quiet", "-selection", "clipboard", "-target", format}, {}, bytes);
  await("the clipboard", [&] { return clipboard(format) == bytes; });
}

std::string TestDesktop::clipboard(const std::string& format) const {
  return run_program({"xclip", "-out", "-selection", "clipboard", "-target", format}, environment_).out;
}

Process& TestDesktop::start_editor(const Environment& changes) {
  Process& editor = start({"mousepad", home_.write("edited.txt", "")}, changes);
  wait_for_title("edited.txt");
  return editor;
}

std::string TestDesktop::editor_text() const {
  run({"gdbus", "call", "--session", "--dest=org.xfce.mousepad", "--object-path=/org/xfce/mousepad/window/1",
       "--method=org.gtk.Actions.Activate", "file.save", "[]", "{}"});
  return read_file(home_ / "edited.txt");
}

std::string TestDesktop::write_page(const std::string& name, const std::string& body) const {
  return "file://" + home_.write(name, R"(<!doctype html><meta charset="utf-8"><title>loading</title><script>
function report(text) { document.title = '<<' + text + '>>'; }
// Chromium drops input until it has drawn the page.
addEventListener('load', () => requestAnimationFrame(() => requestAnimationFrame(() => {
  if (document.title == 'loading') report('loaded');
})));
</script>)" + body);
}

std::vector<std::string> TestDesktop::browser_command() const {
  std::vector<std::string> command = {"chromium",
                                      "--disable-gpu",
                                      "--disable-quic",
                                      "--no-first-run",
                                      "--no-default-browser-check",
                                      "--disable-background-networking",
                                      "--disable-component-update",
                                      "--disable-sync",
                                      "--disable-extensions",
                                      "--host-resolver-rules=MAP * ~NOTFOUND",
                                      "--no-proxy-server",
                                      "--password-store=basic",
                                      "--test-type",  // No warning bar that would shift the page.
                                      "--start-maximized",
                                      "--user-data-dir=" + home_ / "chromium"};
  if (geteuid() == 0) command.emplace_back("--no-sandbox");
  return command;
}

Process& TestDesktop::start_browser(const std::string& body, const std::vector<std::string>& options) {
  std::vector<std::string> command = browser_command();
  command.insert(command.end(), options.begin(), options.end());
  command.push_back(write_page("page.html", body));
  Process& browser = start(command);
  await("the page in Chromium", [&] { return page_report().has_value(); });
  return browser;
}

std::optional<std::string> TestDesktop::page_report() const {
  const std::string title = focused_title();
  const auto end = title.rfind(">>");
  if (!title.starts_with("<<") || end == std::string::npos) return std::nullopt;
  return title.substr(2, end - 2);
}

}  // namespace hohoemi::test
