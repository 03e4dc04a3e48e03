#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace hohoemi {

/// Without leading and trailing ASCII white space.
std::string_view trim(std::string_view text);

std::string ascii_lower(std::string_view text);

/// The pieces between separators, empty ones included. An empty text has none.
std::vector<std::string> split(std::string_view text, char separator);

std::string join(const std::vector<std::string>& pieces, std::string_view separator);

/// The words of a command as an argument list. Spaces part them, and "…" or '…' keeps spaces in one. Nothing else has
/// a meaning, so that no shell syntax can hide in it. Throws Error if a quote is left open.
std::vector<std::string> split_arguments(std::string_view text);

/// The value of a text that is one whole number and nothing else.
std::optional<int> to_int(std::string_view text);

}  // namespace hohoemi
