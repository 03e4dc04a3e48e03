#include "app/cli/screen_option.h"

#include "core/strings.h"
#include "core/translate.h"

namespace hohoemi {

Rect screen_of(const Invocation& invocation) {
  constexpr int least = 100;
  constexpr int most = 32767;
  const std::string given = invocation.text("--screen", "1920x1080");
  const std::vector<std::string> sides = split(ascii_lower(given), 'x');
  const auto side = [&sides](int i) { return sides.size() == 2 ? to_int(sides[i]).value_or(0) : 0; };
  if (std::min(side(0), side(1)) < least || std::max(side(0), side(1)) > most) {
    throw UsageError(
        tr("--screen takes a size like 1920x1080, each side from {} to {}, not \"{}\".", least, most, given));
  }
  return {0, 0, side(0), side(1)};
}

}  // namespace hohoemi
