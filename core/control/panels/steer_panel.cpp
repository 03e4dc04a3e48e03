// With four or more motions, each of the first four pushes the pointer one way, faster the harder it is. A pause, or
// any other motion, opens the click panel.
#include <array>

#include "core/control/board_builder.h"
#include "core/control/control_settings.h"
#include "core/control/panels/panels.h"
#include "core/control/session.h"
#include "core/control/stopwatch.h"

namespace hohoemi {
namespace {

class SteerPanel : public Panel {
 public:
  std::string_view name() const override { return "steer"; }

  void enter(std::string_view /*argument*/, Session& session) override {
    pushed_.reset();
    moved_ = false;
    pause_.reset(session.now(), session.in_motion());
  }

  Board board(const Session& session) const override {
    const auto arrow = [this](int motion, const std::string& label, const char* icon) {
      return shown_cell(fmt::format("{} {}", motion + 1, label), icon, pushed_ == motion);
    };
    return BoardBuilder(session.drag_start ? tr("Drop where?") : tr("Point"), tr("Harder is faster. Pause to click."))
        .singles({arrow(0, tr("Up"), "up"), arrow(1, tr("Left"), "left"), arrow(2, tr("Right"), "right"),
                  arrow(3, tr("Down"), "down")})
        .displayed();
  }

  bool feel(const MotionEvent& event, Session& session) override {
    pause_.feel(event);
    if (event.kind == MotionEvent::Kind::released) pushed_.reset();
    if (event.kind != MotionEvent::Kind::decided) return event.kind == MotionEvent::Kind::released;
    pause_.restart(session.now());
    if (event.motion >= std::ssize(directions)) return session.run({"open", "click"});
    pushed_ = event.motion;
    moved_ = true;
    push(session);
    return true;
  }

  std::optional<Time> deadline(const Session& session) const override {
    return pause_.reaches(std::max<Duration>(session.settings().duration(scan_step), 1s) * (moved_ ? 2 : 5));
  }

  bool advance(Session& session) override {
    push(session);
    const auto due = deadline(session);
    return due && session.now() >= *due && session.run({"open", "click"});
  }

 private:
  static constexpr std::array<Point, 4> directions{{{0, -1}, {-1, 0}, {1, 0}, {0, 1}}};

  void push(Session& session) const {
    if (!pushed_) return;
    const double speed = steering_speed(session.settings(), session.strength());
    session.hands().glide(directions[*pushed_].x * speed, directions[*pushed_].y * speed, session.now());
  }

  std::optional<int> pushed_;
  bool moved_ = false;
  Stopwatch pause_;
};

}  // namespace

std::unique_ptr<Panel> make_steer_panel() { return std::make_unique<SteerPanel>(); }

}  // namespace hohoemi
