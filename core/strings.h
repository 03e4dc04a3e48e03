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

/// The value of a text that is one whole number and nothing else.
std::optional<int> to_int(std::string_view text);

}  // namespace hohoemi
