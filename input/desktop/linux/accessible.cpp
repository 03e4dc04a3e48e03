#include "input/desktop/linux/accessible.h"

#include <fmt/core.h>

#include <array>

namespace hohoemi {
namespace {

constexpr const char* accessible_interface = "org.a11y.atspi.Accessible";
constexpr int most_children = 1000;
constexpr int most_matches = 2000;

/// Answers with null where the property is not of this type.
std::vector<BusAnswer> property_of(AccessibilityBus& bus, const std::vector<BusObject>& objects, const char* name,
                                   const char* type) {
  std::vector<BusAnswer> values = bus.ask(objects, {"org.freedesktop.DBus.Properties", "Get", "(v)",
                                                    fmt::format("('{}','{}')", accessible_interface, name)});
  for (BusAnswer& answer : values) {
    GVariant* value = nullptr;
    if (answer) g_variant_get(answer.get(), "(v)", &value);
    answer.reset(value);
    if (answer && g_variant_is_of_type(value, G_VARIANT_TYPE(type)) == FALSE) answer.reset();
  }
  return values;
}

std::uint64_t states_in(const BusAnswer& answer) {
  if (!answer) return 0;
  const GlibPointer<GVariant> list(g_variant_get_child_value(answer.get(), 0));
  gsize count = 0;
  const auto* words = static_cast<const guint32*>(g_variant_get_fixed_array(list.get(), &count, sizeof(guint32)));
  return count == 2 ? words[0] | std::uint64_t{words[1]} << 32U : 0;
}

/// Toolkits put what has no place at the very end of the integers, where sums would overflow.
Rect rect_in(const BusAnswer& answer, const char* type) {
  constexpr int farthest = 1 << 24;
  Rect rect;
  if (answer) g_variant_get(answer.get(), type, &rect.x, &rect.y, &rect.width, &rect.height);
  for (const int value : {rect.x, rect.y, rect.width, rect.height}) {
    if (value < -farthest || value > farthest) return {};
  }
  return rect;
}

}  // namespace

std::vector<Accessible> showing_among(AccessibilityBus& bus, const std::vector<BusObject>& objects) {
  const std::vector<BusAnswer> states = bus.ask(objects, {accessible_interface, "GetState", "(au)"});
  std::vector<Accessible> nodes;
  std::vector<BusObject> showing;
  for (std::size_t i = 0; i < objects.size(); ++i) {
    Accessible node{.object = objects[i], .states = states_in(states[i])};
    if (!node.is(ATSPI_STATE_SHOWING)) continue;
    showing.push_back(objects[i]);
    nodes.push_back(std::move(node));
  }
  const std::vector<BusAnswer> roles = bus.ask(showing, {accessible_interface, "GetRole", "(u)"});
  const std::vector<BusAnswer> areas =
      bus.ask(showing, {"org.a11y.atspi.Component", "GetExtents", "((iiii))", "(uint32 0,)"});
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    guint32 role = 0;
    if (roles[i]) g_variant_get(roles[i].get(), "(u)", &role);
    if (role < ATSPI_ROLE_LAST_DEFINED) nodes[i].role = static_cast<AtspiRole>(role);
    nodes[i].area = rect_in(areas[i], "((iiii))");
  }
  return nodes;
}

std::vector<std::vector<BusObject>> children_of(AccessibilityBus& bus, const std::vector<BusObject>& parents) {
  const std::vector<BusAnswer> counts = property_of(bus, parents, "ChildCount", "i");
  std::vector<BusObject> asked(parents.size());
  for (std::size_t i = 0; i < parents.size(); ++i) {
    const int count = counts[i] ? g_variant_get_int32(counts[i].get()) : 0;
    if (count > 0 && count <= most_children) asked[i] = parents[i];
  }
  std::vector<std::vector<BusObject>> children;
  children.reserve(parents.size());
  for (const BusAnswer& answer : bus.ask(asked, children_question)) children.push_back(objects_in(answer));
  return children;
}

std::optional<std::vector<BusObject>> search_below(AccessibilityBus& bus, const BusObject& root,
                                                   std::span<const AtspiRole> roles) {
  std::array<std::uint32_t, ATSPI_ROLE_LAST_DEFINED / 32 + 1> role_bits{};
  for (const AtspiRole role : roles) role_bits.at(role / 32) |= 1U << (role % 32);
  std::string role_list;
  for (const std::uint32_t word : role_bits) {
    role_list += fmt::format("{}{}", role_list.empty() ? "" : ",", static_cast<std::int32_t>(word));
  }
  // States, attributes, roles and interfaces, each with 1 for "all of these" or 2 for "any".
  const std::string rule =
      fmt::format("([{},0],1,@a{{ss}} {{}},1,[{}],2,@as [],1,false)", 1U << ATSPI_STATE_SHOWING, role_list);
  const BusAnswer found = bus.ask_one(root, {"org.a11y.atspi.Collection", "GetMatches", "(a(so))",
                                             fmt::format("({},uint32 1,{},true)", rule, most_matches)});
  return found ? std::optional(objects_in(found)) : std::nullopt;
}

std::vector<std::string> names_of(AccessibilityBus& bus, const std::vector<BusObject>& objects) {
  std::vector<std::string> names;
  names.reserve(objects.size());
  for (const BusAnswer& name : property_of(bus, objects, "Name", "s")) {
    names.emplace_back(name ? g_variant_get_string(name.get(), nullptr) : "");
  }
  return names;
}

std::vector<Rect> first_characters_of(AccessibilityBus& bus, const std::vector<BusObject>& objects) {
  std::vector<Rect> areas;
  areas.reserve(objects.size());
  for (const BusAnswer& area :
       bus.ask(objects, {"org.a11y.atspi.Text", "GetCharacterExtents", "(iiii)", "(0,uint32 0)"})) {
    areas.push_back(rect_in(area, "(iiii)"));
  }
  return areas;
}

void ask_for_pages(AccessibilityBus& bus, const BusObject& frame) {
  bus.ask_one(frame, {accessible_interface, "GetAttributes", "r"});
  bus.ask_one(frame, {accessible_interface, "GetRelationSet", "r"});
}

}  // namespace hohoemi
