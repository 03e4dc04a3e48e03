#include "tests/system/desk_user.h"

#include <algorithm>
#include <thread>

#include "app/assistant/arrangement.h"
#include "app/profile/setting_catalog.h"

namespace hohoemi::test {
namespace {

std::unique_ptr<Output> output_on(TestDesktop& desktop, std::ostream& log) {
  desktop.enter();
  return make_desktop_output("xtest", {}, log);
}

ModeManager engine_at(Output& output, int motions, const Records& settings) {
  const OutputNews world = output.poll();
  ModeManager engine = fresh_engine({settings_from(settings), numbered_motions(motions), world.monitors.value()});
  engine.found_pointer_at(world.pointer.value());
  return engine;
}

}  // namespace

ModeManager fresh_engine(ModeManager::Setup setup) {
  const ScratchFolder folder;
  return {std::move(setup), panels_for(Profile(folder / "fresh.db"))};
}

void select_labels(SimulatedUser& user, const std::vector<std::string>& labels) {
  for (const std::string& label : labels) {
    // The classic text panel lists its words beside their numbers.
    const std::vector<Cell> listed = user.view().board->listed;
    const auto word =
        std::ranges::find_if(listed, [&label](const Cell& cell) { return cell.label.ends_with(' ' + label); });
    const auto wanted = [&](const Cell& cell) {
      return word != listed.end() ? cell.command == word->command : cell.label == label || cell.spoken == label;
    };
    if (!user.select(wanted)) throw std::runtime_error("No cell " + label + " on " + user.view().board->title);
  }
}

DeskUser::DeskUser(TestDesktop& desktop, int motions, const Records& settings)
    : output_(output_on(desktop, log_)), engine_(engine_at(*output_, motions, settings)) {}

void DeskUser::carry_out() {
  std::optional<Time> last;
  for (const TimedAction& action : engine_.take_actions()) {
    std::this_thread::sleep_for(std::min<Duration>(action.time - last.value_or(action.time), 60ms));
    last = action.time;
    output_->send(action, engine_.session().settings());
  }
}

void DeskUser::select(const std::vector<std::string>& labels) {
  select_labels(user_, labels);
  carry_out();
}

void DeskUser::wait(Duration duration) {
  user_.wait(duration);
  carry_out();
}

void DeskUser::make_motion() {
  user_.make(0, user_.now());
  carry_out();
}

void DeskUser::reach(const Rect& place) {
  if (!pointing_.reach(place)) throw std::runtime_error("The place cannot be reached.");
  carry_out();
}

Rect DeskUser::find(const std::string& name) {
  output_->send({{}, action::WatchTargets{true}}, {});
  const auto named = [&] { return std::ranges::find(targets_, name, &Target::name); };
  targets_.clear();
  if (!eventually([&] {
        targets_ = output_->poll().targets.value_or(targets_);
        return named() != targets_.end();
      })) {
    throw std::runtime_error("No target " + name);
  }
  return named()->area;
}

void DeskUser::pick(const std::string& name) {
  const auto target = std::ranges::find(targets_, name, &Target::name);
  if (target == targets_.end()) throw std::runtime_error("No target " + name);
  const Rect area = target->area;
  engine_.set_targets(targets_);
  const auto holds_it = [&area](const Cell& cell) { return std::ranges::count(cell.outlines, area) > 0; };
  user_.wait(1ms);
  while (user_.select(holds_it)) carry_out();
  wait(300ms);
}

std::string browser_setting(const TestDesktop& desktop, const std::string& body) {
  std::string command;
  for (const std::string& word : desktop.browser_command()) command += '"' + word + "\" ";
  return command + desktop.write_page("start.html", body);
}

std::string await_report(const TestDesktop& desktop, const std::string& text) {
  eventually([&] { return desktop.page_report() == text; });
  return desktop.page_report().value_or("no page");
}

}  // namespace hohoemi::test
