#include "core/settings.h"

#include <algorithm>

#include "core/error.h"
#include "core/strings.h"
#include "core/translate.h"

namespace hohoemi {
namespace {

constexpr std::size_t longest_setting_text = 4096;

}  // namespace

std::string Setting::range() const {
  switch (type) {
    case Type::flag:
      return "true, false";
    case Type::number:
      return tr("{} to {}", least, most);
    case Type::choice:
      return join(split(choices, ' '), ", ");
    case Type::text:
      break;
  }
  return tr("text of up to {} bytes", longest_setting_text);
}

std::string Setting::checked(std::string_view value) const {
  std::string plain = ascii_lower(trim(value));
  if (type == Type::text && value.size() <= longest_setting_text) return std::string(value);
  if (type == Type::flag && (plain == "true" || plain == "false")) return plain;
  if (type == Type::choice && std::ranges::count(split(choices, ' '), plain) > 0) return plain;
  if (const auto number = to_int(plain); type == Type::number && number && *number >= least && *number <= most) {
    return std::to_string(*number);
  }
  throw Error(tr("The setting {} cannot be \"{}\". It takes: {}.", key, type == Type::text ? "…" : value, range()));
}

void Settings::set(const Setting& setting, std::string_view value) {
  values_.insert_or_assign(setting.key, setting.checked(value));
}

std::string_view Settings::text(const Setting& setting) const {
  const auto found = values_.find(setting.key);
  return found == values_.end() ? setting.fallback : std::string_view(found->second);
}

int Settings::number(const Setting& setting) const { return to_int(text(setting)).value_or(setting.least); }

}  // namespace hohoemi
