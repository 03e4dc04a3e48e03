#pragma once

#include <fmt/core.h>

#include <functional>
#include <string>
#include <string_view>

/// Marks a text for translation where it is declared; `tr` translates it where it is shown.
#undef N_  // wxWidgets has one of its own, with the same meaning.
#define N_(text) text

namespace hohoemi {

/// Installs the catalog look-up. Without one, texts stay English. Safe from any thread.
void set_translator(std::function<std::string(std::string_view)> translator);

/// The English `text` in the interface language.
std::string tr(std::string_view text);

/// The same with `{}` or `{0}` fields filled in.
template <typename First, typename... Rest>
std::string tr(std::string_view text, const First& first, const Rest&... rest) {
  return fmt::vformat(tr(text), fmt::make_format_args(first, rest...));
}

}  // namespace hohoemi
