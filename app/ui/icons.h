#pragma once

#include <string_view>

namespace hohoemi {

/// The figure, for Canvas::figure, that a Cell::icon names; empty for an unknown name.
std::string_view icon_figure(std::string_view name);

}  // namespace hohoemi
