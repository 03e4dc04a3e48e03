// Picks a link, button or field of the active window by narrowing down groups of them, and stays open for the next.
//
//   waiting ── targets arrive ──▶ choosing ── a target is clicked, or all vanish ──▶ waiting
//      └── none in time ──▶ the main panel
#include <algorithm>
#include <utility>

#include "core/control/board_builder.h"
#include "core/control/panels/panels.h"
#include "core/control/session.h"
#include "core/control/target_groups.h"
#include "core/strings.h"

namespace hohoemi {
namespace {

constexpr Duration answer_patience = 4s;
constexpr Duration launch_patience = 30s;
constexpr Duration click_delay = 200ms;  ///< For the panel to get out of the pointer's way.
constexpr Duration page_settling = 700ms;
constexpr Duration first_calm = 400ms;

std::string short_name(const Target& target) {
  constexpr int most_characters = 14;
  std::string name(trim(target.name));
  if (name.empty()) return target.kind == Target::Kind::field ? tr("Text field") : tr("Unnamed");
  int characters = 0;
  for (std::size_t i = 0; i < name.size(); ++i) {
    const bool begins_character = (static_cast<unsigned char>(name[i]) & 0xC0U) != 0x80U;
    if (begins_character && ++characters > most_characters) return name.substr(0, i) + "…";
  }
  return name;
}

class TargetsPanel : public Panel {
 public:
  std::string_view name() const override { return "targets"; }

  void enter(std::string_view argument, Session& session) override {
    session.watch_targets(true);
    give_up_at_ = session.now() + (argument == "launched" ? launch_patience : 0s);
    wait(session, 0s);
  }

  void leave(Session& session) override { session.watch_targets(false); }

  Board board(const Session& session) const override {
    if (path_.empty()) {
      return BoardBuilder(tr("Targets"), tr("Looking for links and buttons…"))
          .group({main_panel_cell(), point_cell(session), call_cell()})
          .scanned();
    }
    BoardBuilder builder(tr("Targets"), tr("Select when yours is lit."));
    const std::vector<TargetGroups::Span> parts = groups_.parts(path_.back());
    std::vector<Cell> row;
    for (std::size_t part = 0; part < parts.size(); ++part) {
      row.push_back(part_cell(parts[part], part));
      if (row.size() == 3 || part + 1 == parts.size()) builder.singles(std::exchange(row, {}));
    }
    if (path_.size() > 1) {
      builder.singles({make_cell(tr("Back"), "wider", "back")});
    } else {
      builder.group({make_cell(tr("Scroll down"), "scroll down", "down"), make_cell(tr("Scroll up"), "scroll up", "up"),
                     make_cell(tr("Previous page"), "page-back", "back")});
    }
    return builder
        .group({main_panel_cell(), make_cell(tr("Text"), "open text", "text"), point_cell(session), call_cell()})
        .scanned();
  }

  void handle(const Command& command, Session& session) override {
    calm_ = first_calm;
    if (command.verb == "wider") {
      session.note_correction();
      path_.pop_back();
    } else if (command.verb == "scroll") {
      scroll_page(command.argument, session);
    } else if (command.verb == "page-back") {
      session.run({"key", "Alt+Left"});
      wait(session, page_settling);
    } else {
      const TargetGroups::Span part = groups_.parts(path_.back()).at(to_int(command.argument).value_or(0));
      path_.push_back(part);
      if (part.size() == 1) click(groups_.ordered()[part.begin], session);
    }
  }

  std::optional<Time> deadline(const Session& session) const override {
    if (session.now() < follow_from_) return follow_from_;
    return path_.empty() ? std::optional(give_up_at_) : std::nullopt;
  }

  bool advance(Session& session) override {
    if (session.now() >= follow_from_ && is_outdated(session)) {
      follow(session);
      return true;
    }
    if (!path_.empty() || session.now() < give_up_at_) return false;
    session.notice(tr("This window shows no targets. Use Point."));
    return session.run({"open", "pointer"});
  }

  std::optional<Point> aim(const Session& /*session*/) const override {
    return path_.size() > 1 ? std::optional(bounds(areas(path_.back())).centre()) : std::nullopt;
  }

 private:
  std::vector<Rect> areas(TargetGroups::Span span) const {
    std::vector<Rect> found;
    for (int i = span.begin; i < span.end; ++i) found.push_back(groups_.ordered()[i].area);
    return found;
  }

  Cell part_cell(TargetGroups::Span span, std::size_t part) const {
    const std::string first = short_name(groups_.ordered()[span.begin]);
    Cell cell = make_cell(span.size() == 1 ? first : fmt::format("{} +{}", first, span.size() - 1),
                          fmt::format("part {}", part));
    cell.look = span.size() == 1 ? Cell::Look::suggestion : Cell::Look::command;
    cell.outlines = areas(span);
    return cell;
  }

  static bool is_there(const Target& target, const Session& session) {
    return session.targets() && std::ranges::any_of(*session.targets(), [&target](const Target& present) {
             return present.name == target.name && present.area.contains(target.area.centre());
           });
  }

  /// Once the user has begun to narrow down, only a change to what they are choosing from disturbs them.
  bool is_outdated(const Session& session) const {
    const auto& latest = session.targets();
    if (!latest || *latest == shown_) return false;
    if (path_.size() <= 1) return true;
    const auto first = groups_.ordered().begin();
    return !is_there(first[path_.back().begin], session) && !is_there(first[path_.back().end - 1], session);
  }

  void follow(const Session& session) {
    const Targets latest = session.targets().value_or(Targets());
    if (latest.empty()) {
      wait(session, 0s);
      return;
    }
    shown_ = latest;
    groups_ = TargetGroups(latest);
    path_ = {groups_.whole()};
    // Each change restarts the scan. A page that never rests is followed ever more seldom, or the last cells would
    // never light.
    follow_from_ = session.now() + calm_;
    calm_ *= 2;
  }

  void wait(const Session& session, Duration settling) {
    path_.clear();
    shown_.clear();
    calm_ = first_calm;
    follow_from_ = session.now() + settling;
    give_up_at_ = std::max(give_up_at_, follow_from_ + answer_patience);
  }

  void click(const Target& target, Session& session) {
    if (!is_there(target, session)) {
      session.notice(tr("That has moved or gone, so nothing was clicked."));
      wait(session, 0s);
      return;
    }
    session.hands().move(target.area.centre());
    session.run_later(click_delay, {"click", "left"});
    if (target.kind == Target::Kind::field) session.run({"open", "text field"});
    if (target.kind == Target::Kind::password) session.run({"open", "text private"});
    wait(session, click_delay + page_settling);
  }

  /// The wheel turns whatever is under the pointer, so that must be the page.
  void scroll_page(const std::string& direction, Session& session) const {
    std::vector<Rect> page;
    for (const Target& target : shown_) {
      if (target.in_document) page.push_back(target.area);
    }
    const Rect area = bounds(page.empty() ? areas(groups_.whole()) : page);
    if (!area.contains(session.hands().pointer())) session.hands().move(area.centre());
    session.run({"open", "scroll " + direction});
  }

  Targets shown_;
  TargetGroups groups_;
  std::vector<TargetGroups::Span> path_;  ///< From all targets to the present group; empty while waiting.
  Time follow_from_{};
  Time give_up_at_{};
  Duration calm_ = first_calm;
};

}  // namespace

std::unique_ptr<Panel> make_targets_panel() { return std::make_unique<TargetsPanel>(); }

}  // namespace hohoemi
