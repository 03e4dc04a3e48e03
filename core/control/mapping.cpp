#include "core/control/mapping.h"

#include <algorithm>
#include <array>

#include "core/control/control_settings.h"
#include "core/motion.h"
#include "core/strings.h"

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

Binding default_binding(int motion, ControlMode mode, int motions, std::string_view panel, Board::Drive drive) {
  const Roles roles = roles_for(mode, motions, panel, drive);
  if (motion < 0 || motion >= static_cast<int>(roles.size())) return {};
  Binding binding{Command::parse(roles[motion])};
  // Stepping to the call can take many motions, so a hold leads there too. It is given to the motions that send
  // nothing to the desktop, because the short command is carried out first.
  if (binding.command.verb == "next" || roles[motion] == direct_roles.back()) binding.when_held = {"open", "help"};
  return binding;
}

constexpr std::array<std::string_view, 3> mode_names{"scan", "two-motion", "multi-motion"};

constexpr auto command_words = std::to_array<MappingWord>({{"nothing", N_("Nothing")},
                                                           {"select", N_("Choose what is lit")},
                                                           {"next", N_("Light the next")},
                                                           {"previous", N_("Light the previous")},
                                                           {"reverse", N_("Turn the light round")},
                                                           {"click left", N_("Click")},
                                                           {"click right", N_("Right click")},
                                                           {"click double", N_("Double click")},
                                                           {"drag", N_("Drag or drop")},
                                                           {"repeat", N_("Repeat the last action")},
                                                           {"glide up", N_("Move the pointer up")},
                                                           {"glide down", N_("Move the pointer down")},
                                                           {"glide left", N_("Move the pointer left")},
                                                           {"glide right", N_("Move the pointer right")},
                                                           {"open scroll down", N_("Scroll down")},
                                                           {"open scroll up", N_("Scroll up")},
                                                           {"key Enter", N_("Press Enter")},
                                                           {"key Space", N_("Press Space")},
                                                           {"key Tab", N_("Press Tab")},
                                                           {"key Esc", N_("Press Esc")},
                                                           {"open pointer", N_("Go to the main panel")},
                                                           {"open text", N_("Write text")},
                                                           {"open targets", N_("Pick a link or button")},
                                                           {"open shortcuts", N_("Open the shortcuts")},
                                                           {"open rest", N_("Take a rest")},
                                                           {"open help", N_("Open the help menu")},
                                                           {"open call", N_("Call for help")}});

constexpr auto panel_words = std::to_array<MappingWord>({{every_panel, N_("Every panel")},
                                                         {"pointer", N_("Main")},
                                                         {"text", N_("Text")},
                                                         {"targets", N_("Targets")},
                                                         {"click", N_("Click")},
                                                         {"keys", N_("Keys")},
                                                         {"windows", N_("Windows")},
                                                         {"shortcuts", N_("Shortcuts")}});

bool is_among(std::span<const MappingWord> words, std::string_view name) {
  return std::ranges::count(words, name, &MappingWord::name) > 0;
}

Command command_named(const std::string& name) { return name == "nothing" ? Command{} : Command::parse(name); }

}  // namespace

ControlMode control_mode_for(const Settings& settings, int motions) {
  const std::string_view wanted = settings.text(control_mode);
  if (wanted == "scan" || motions < 2) return ControlMode::scan;
  return wanted == "two-motion" || motions < 3 ? ControlMode::two_motion : ControlMode::multi_motion;
}

bool has_direct_motions(ControlMode mode, int motions) {
  return mode == ControlMode::multi_motion && motions >= static_cast<int>(direct_roles.size());
}

std::span<const MappingWord> mappable_commands() { return command_words; }
std::span<const MappingWord> mappable_panels() { return panel_words; }

std::string command_label(const Command& command) {
  for (const MappingWord& word : command_words) {
    if (Command::parse(word.name) == command) return tr(word.label);
  }
  return tr(command_words.front().label);
}

Mapping::Mapping(std::string_view text) {
  for (const std::string& entry : split(text, ';')) {
    const std::vector<std::string> words = split(trim(entry), ' ');
    if (words.size() < 5 || !words[2].starts_with('m') || (words[3] != "short" && words[3] != "long")) continue;
    const auto mode = std::ranges::find(mode_names, words[0]) - mode_names.begin();
    const int number = to_int(words[2].substr(1)).value_or(0);
    const std::string command = join({words.begin() + 4, words.end()}, " ");
    if (mode == std::ssize(mode_names) || number < 1 || number > max_motions) continue;
    if (!is_among(panel_words, words[1]) || !is_among(command_words, command)) continue;
    changes_[{static_cast<ControlMode>(mode), words[1], number - 1, words[3] == "long"}] = command;
  }
}

std::string Mapping::text() const {
  std::vector<std::string> entries;
  entries.reserve(changes_.size());
  for (const auto& [slot, command] : changes_) {
    entries.push_back(fmt::format("{} {} m{} {} {}", mode_names.at(static_cast<int>(slot.mode)), slot.panel,
                                  slot.motion + 1, slot.held ? "long" : "short", command));
  }
  return join(entries, "; ");
}

std::optional<std::string> Mapping::change(const Slot& slot) const {
  const auto found = changes_.find(slot);
  return found == changes_.end() ? std::nullopt : std::optional(found->second);
}

void Mapping::set(const Slot& slot, const std::optional<std::string>& command) {
  changes_.erase(slot);
  if (command) changes_[slot] = *command;
}

Binding Mapping::binding(int motion, const Settings& settings, int motions, std::string_view panel,
                         Board::Drive drive) const {
  const ControlMode mode = control_mode_for(settings, motions);
  const bool direct = panel == "pointer" && has_direct_motions(mode, motions);
  const auto changed = [&](bool held) {
    const auto own = change({mode, std::string(panel), motion, held});
    return own || direct ? own : change({mode, std::string(every_panel), motion, held});
  };
  Binding bound = default_binding(motion, mode, motions, panel, drive);
  if (const auto name = changed(false); name && command_named(*name) != bound.command) {
    // The way to the help menu goes with stepping, to whichever motion that is given.
    const bool keeps_help = *name == "next" || (direct && !bound.when_held.verb.empty());
    bound = {command_named(*name), keeps_help ? Command{"open", "help"} : Command{}};
  }
  if (const auto name = changed(true)) {
    bound.when_held = command_named(*name);
    bound.either = !bound.when_held.verb.empty();
  }
  return bound;
}

std::optional<std::string> Mapping::danger(const Settings& settings, int motions, Board::Drive text_drive) const {
  for (const MappingWord& panel : panel_words) {
    if (auto found = danger_on(panel, Board::Drive::groups, settings, motions)) return found;
    if (panel.name != "text" || text_drive != Board::Drive::running_row) continue;
    if (auto found = danger_on(panel, Board::Drive::running_row, settings, motions)) return found;
  }
  return std::nullopt;
}

std::optional<std::string> Mapping::danger_on(const MappingWord& panel, Board::Drive drive, const Settings& settings,
                                              int motions) const {
  const ControlMode mode = control_mode_for(settings, motions);
  // The classic main panel moves the pointer for as long as the choosing motion is held.
  const bool holds_to_glide = panel.name == "pointer" && settings.text(pointer_layout) == "classic";
  bool selects = false;
  bool steps = mode == ControlMode::scan;
  Binding ninth;
  for (int motion = 0; motion < motions; ++motion) {
    const Binding bound = binding(motion, settings, motions, panel.name, drive);
    if (bound.either && (bound.command.verb == "glide" || (holds_to_glide && bound.command.verb == "select"))) {
      return tr("{}: motion {} is held to move the pointer, so it cannot do something else when it is long.",
                tr(panel.label), motion + 1);
    }
    selects = selects || bound.command.verb == "select";
    for (const Command& command : {bound.command, bound.when_held}) {
      steps = steps || command.verb == "next" || command.verb == "previous";
    }
    if (motion + 1 == std::ssize(direct_roles)) ninth = bound;
  }
  if (panel.name == "pointer" && has_direct_motions(mode, motions)) {
    if (ninth.when_held == Command{"open", "help"}) return std::nullopt;
    return tr("{}: a long motion 9 must open the help menu, or the user could not call for help.", tr(panel.label));
  }
  if (!selects) {
    return tr("{}: no short motion chooses what is lit, so the user could not go on or call for help.",
              tr(panel.label));
  }
  if (steps) return std::nullopt;
  return tr("{}: no motion lights the next item, so the user could not reach the call for help.", tr(panel.label));
}

Binding binding_of(int motion, const Settings& settings, int motions, std::string_view panel, Board::Drive drive) {
  Mapping mapping(settings.text(control_mapping));
  if (mapping != Mapping() && mapping.danger(settings, motions, drive)) mapping = Mapping();
  return mapping.binding(motion, settings, motions, panel, drive);
}

}  // namespace hohoemi
