#include "input/desktop/launcher.h"

#include <unistd.h>

#include <csignal>

#include "core/error.h"
#include "core/strings.h"
#include "core/translate.h"
#include "input/desktop/desktop_settings.h"
#include "input/desktop/linux/glib_pointer.h"

namespace hohoemi {
namespace {

/// Always begins with a scheme, so that no browser can take it for an option.
std::string full_address(const std::string& address) {
  if (address.starts_with('/')) return GlibPointer<char>(g_filename_to_uri(address.c_str(), nullptr, nullptr)).get();
  const char* scheme = g_uri_peek_scheme(address.c_str());
  // In `host:8080`, what looks like a scheme is the host.
  if (scheme != nullptr && !g_ascii_isdigit(address[address.find(':') + 1])) return address;
  return "https://" + address;
}

/// The words of the default browser's desktop entry, where `%u` or `%U` stands for the address.
std::vector<std::string> default_browser() {
  const GlibPointer<GAppInfo> entry(g_app_info_get_default_for_uri_scheme("https"));
  const char* line = entry ? g_app_info_get_commandline(entry.get()) : nullptr;
  char** parsed = nullptr;
  if (line == nullptr || g_shell_parse_argv(line, nullptr, &parsed, nullptr) == FALSE) {
    // A bare window manager has no defaults.
    for (const char* program : {"x-www-browser", "chromium", "firefox", "google-chrome"}) {
      if (is_installed(program)) return {program};
    }
    throw Error(tr("No web browser was found. Install one, or name it in the setting desktop.browser."));
  }
  std::vector<std::string> words(parsed, parsed + g_strv_length(parsed));
  g_strfreev(parsed);
  std::erase_if(words, [](const std::string& word) { return word == "%i" || word == "%c" || word == "%k"; });
  return words;
}

/// Runs in the child. Ctrl+C on our terminal must not close the user's programs, nor our signal set-up reach them.
void detach_child(void* /*unused*/) {
  setsid();
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
}

}  // namespace

void launch(const std::vector<std::string>& arguments) {
  if (arguments.empty() || arguments.front().empty()) throw Error(tr("The shortcut names no program to start."));
  std::vector<std::string> words = arguments;
  std::vector<char*> pointers(words.size() + 1, nullptr);
  for (std::size_t i = 0; i < words.size(); ++i) pointers[i] = words[i].data();

  char** environment = g_environ_unsetenv(g_get_environ(), "NO_AT_BRIDGE");
  for (const char* name : {"ACCESSIBILITY_ENABLED", "GNOME_ACCESSIBILITY", "QT_LINUX_ACCESSIBILITY_ALWAYS_ON"}) {
    environment = g_environ_setenv(environment, name, "1", TRUE);  // For Chromium, Firefox and Qt.
  }
  const auto flags =
      static_cast<GSpawnFlags>(G_SPAWN_SEARCH_PATH | G_SPAWN_STDOUT_TO_DEV_NULL | G_SPAWN_STDERR_TO_DEV_NULL);
  GError* raised = nullptr;
  g_spawn_async(nullptr, pointers.data(), environment, flags, detach_child, nullptr, nullptr, &raised);
  g_strfreev(environment);
  const GlibPointer<GError> failure(raised);
  if (!failure) return;
  if (g_error_matches(raised, G_SPAWN_ERROR, G_SPAWN_ERROR_NOENT) != FALSE) {
    throw Error(tr("Cannot start {}: there is no such program. Install it, or correct its name.", words.front()));
  }
  throw Error(tr("Cannot start {}: {}", words.front(), failure->message));
}

std::vector<std::string> browser_command(std::string_view address, const Settings& settings) {
  std::vector<std::string> words = split_arguments(settings.text(desktop_browser));
  if (words.empty()) words = default_browser();
  auto place = std::find_if(words.begin(), words.end(), [](const std::string& word) {
    return ascii_lower(word) == "%u" || ascii_lower(word) == "%f";
  });
  if (place != words.end()) place = words.erase(place);
  if (!trim(address).empty()) words.insert(place, full_address(std::string(trim(address))));
  return words;
}

void browse(std::string_view address, const Settings& settings) { launch(browser_command(address, settings)); }

}  // namespace hohoemi
