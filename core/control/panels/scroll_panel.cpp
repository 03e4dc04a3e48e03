// Turns the wheel by itself until the next motion.
#include "core/control/board_builder.h"
#include "core/control/control_settings.h"
#include "core/control/panels/panels.h"
#include "core/control/session.h"
#include "core/control/stopwatch.h"

namespace hohoemi {
namespace {

class ScrollPanel : public Panel {
 public:
  std::string_view name() const override { return "scroll"; }

  void enter(std::string_view argument, Session& session) override {
    direction_ = argument.empty() ? "down" : argument;
    notches_ = 0;
    watch_.reset(session.now(), session.in_motion());
  }

  Board board(const Session& /*session*/) const override {
    return BoardBuilder(tr("Scroll"), tr("Any motion stops it."))
        .singles({shown_cell(tr("Scrolling…"), direction_, true)})
        .displayed();
  }

  bool feel(const MotionEvent& event, Session& session) override {
    watch_.feel(event);
    return event.kind == MotionEvent::Kind::decided && stop(session);
  }

  std::optional<Time> deadline(const Session& session) const override {
    return watch_.reaches(session.settings().duration(scroll_interval) * (notches_ + 1));
  }

  bool advance(Session& session) override {
    constexpr int most_notches = 240;
    const auto due = deadline(session);
    if (!due || session.now() < *due) return false;
    const auto along = [this](std::string_view forward, std::string_view backward) {
      return direction_ == forward ? 1 : direction_ == backward ? -1 : 0;
    };
    session.emit(action::Scroll{along("right", "left"), along("down", "up")});
    return ++notches_ >= most_notches && stop(session);
  }

 private:
  static bool stop(Session& session) {
    const bool from_targets = session.previous_opening().argument.starts_with("targets");
    return session.run({"open", from_targets ? "targets" : "pointer"});
  }

  std::string direction_;
  int notches_ = 0;
  Stopwatch watch_;
};

}  // namespace

std::unique_ptr<Panel> make_scroll_panel() { return std::make_unique<ScrollPanel>(); }

}  // namespace hohoemi
