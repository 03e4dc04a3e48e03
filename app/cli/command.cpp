#include "app/cli/command.h"

#include <charconv>

#include "core/strings.h"
#include "core/translate.h"

namespace hohoemi {

std::string Invocation::text(std::string_view name, std::string_view fallback) const {
  const auto given = all(name);
  return given.empty() ? std::string(fallback) : given.back();
}

std::vector<std::string> Invocation::all(std::string_view name) const {
  const auto found = values_.find(name);
  return found == values_.end() ? std::vector<std::string>() : found->second;
}

std::optional<double> Invocation::number(std::string_view name, double least, double most) const {
  if (!has(name)) return std::nullopt;
  const std::string given = text(name);
  const char* const end = given.data() + given.size();
  double value = 0;
  const auto result = std::from_chars(given.data(), end, value);
  if (result.ec == std::errc() && result.ptr == end && value >= least && value <= most) return value;
  throw UsageError(tr("{} takes a number from {} to {}, not \"{}\".", name, least, most, given));
}

std::optional<int> Invocation::whole_number(std::string_view name, int least, int most) const {
  if (!has(name)) return std::nullopt;
  const auto value = to_int(text(name));
  if (value && *value >= least && *value <= most) return value;
  throw UsageError(tr("{} takes a whole number from {} to {}, not \"{}\".", name, least, most, text(name)));
}

}  // namespace hohoemi
