#pragma once

#include <atspi/atspi-constants.h>

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/geometry.h"
#include "input/desktop/linux/accessibility_bus.h"

namespace hohoemi {

/// What a program says of one node of its tree.
struct Accessible {
  BusObject object;
  AtspiRole role = ATSPI_ROLE_INVALID;
  std::uint64_t states = 0;
  Rect area;  ///< In the program's own units.

  bool is(AtspiStateType state) const { return (states >> state & 1U) != 0; }
};

/// Those of the objects that are showing, in the same order.
std::vector<Accessible> showing_among(AccessibilityBus& bus, const std::vector<BusObject>& objects);

/// A list for each parent. It is empty for one with too many to ask, such as a spreadsheet.
std::vector<std::vector<BusObject>> children_of(AccessibilityBus& bus, const std::vector<BusObject>& parents);

/// The showing descendants that have one of the roles, found by the program itself; none if it cannot search.
std::optional<std::vector<BusObject>> search_below(AccessibilityBus& bus, const BusObject& root,
                                                   std::span<const AtspiRole> roles);

std::vector<std::string> names_of(AccessibilityBus& bus, const std::vector<BusObject>& objects);

/// Empty for an object with no text.
std::vector<Rect> first_characters_of(AccessibilityBus& bus, const std::vector<BusObject>& objects);

/// Chromium exposes its pages only to a client that asks what a screen reader would.
void ask_for_pages(AccessibilityBus& bus, const BusObject& frame);

}  // namespace hohoemi
