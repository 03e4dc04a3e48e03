#pragma once

#include <string_view>

namespace hohoemi {

/// The figure, for Canvas::figure, that a Cell::icon names; empty for an unknown name.
std::string_view icon_figure(std::string_view name);

/// A large figure for a label that is one mark which fonts draw tiny, such as ゛ or 、; otherwise empty.
std::string_view mark_figure(std::string_view label);

}  // namespace hohoemi
