#include "core/control/mapping.h"

#include <array>
#include <span>

#include "core/control/control_settings.h"

namespace hohoemi {
namespace {

using Roles = std::span<const std::string_view>;

constexpr std::array<std::string_view, 1> scan_roles{"select"};
constexpr std::array<std::string_view, 2> two_motion_roles{"next", "select"};
constexpr std::array<std::string_view, 3> multi_motion_roles{"next", "select", "previous"};
constexpr std::array<std::string_view, 3> running_row_roles{"next", "reverse", "select"};
constexpr std::array<std::string_view, 8> favourite_roles{
    "next", "select", "previous", "click left", "click double", "open text", "click right", "open scroll down"};
constexpr std::array<std::string_view, 9> direct_roles{"glide up",     "glide left", "glide right",
                                                       "glide down",   "click left", "click right",
                                                       "click double", "drag",       "open text"};

Roles roles_for(ControlMode mode, int motions, std::string_view panel, Board::Drive drive) {
  if (mode == ControlMode::scan) return scan_roles;
  if (mode == ControlMode::two_motion) return two_motion_roles;
  if (drive == Board::Drive::running_row) return running_row_roles;
  if (panel != "pointer") return multi_motion_roles;
  return has_direct_motions(mode, motions) ? Roles(direct_roles) : Roles(favourite_roles);
}

}  // namespace

ControlMode control_mode_for(const Settings& settings, int motions) {
  const std::string_view wanted = settings.text(control_mode);
  if (wanted == "scan" || motions < 2) return ControlMode::scan;
  return wanted == "two-motion" || motions < 3 ? ControlMode::two_motion : ControlMode::multi_motion;
}

bool has_direct_motions(ControlMode mode, int motions) {
  return mode == ControlMode::multi_motion && motions >= static_cast<int>(direct_roles.size());
}

Binding binding_of(int motion, ControlMode mode, int motions, std::string_view panel, Board::Drive drive) {
  const Roles roles = roles_for(mode, motions, panel, drive);
  if (motion < 0 || motion >= static_cast<int>(roles.size())) return {};
  Binding binding{Command::parse(roles[motion])};
  // Stepping to the call can take many motions, so a hold leads there too. It is given to the motions that send
  // nothing to the desktop, because the short command is carried out first.
  if (binding.command.verb == "next" || roles[motion] == direct_roles.back()) binding.when_held = {"open", "help"};
  return binding;
}

}  // namespace hohoemi
