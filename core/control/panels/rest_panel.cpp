// Ignores motions during meals, talk and sleep. It is left by a pattern that chewing and talking do not make: a long
// motion, then two more, each while a cell is lit. A motion in the dark, or none in time, starts it over.
//
//   motion  _/‾‾‾hold‾‾‾\_________/‾\______________/‾\___
//   lit                  |dark|  Now  |dark| Wake  | Call |
#include "core/control/board_builder.h"
#include "core/control/control_settings.h"
#include "core/control/panels/panels.h"
#include "core/control/session.h"
#include "core/control/stopwatch.h"

namespace hohoemi {
namespace {

class RestPanel : public Panel {
 public:
  std::string_view name() const override { return "rest"; }

  void enter(std::string_view /*argument*/, Session& session) override {
    session.hands().clear_modifiers();
    may_be_hold_ = false;
    go_to(Stage::resting, session);
  }

  Board board(const Session& /*session*/) const override {
    const bool last = stage_ == Stage::choosing;
    Cell call = shown_cell(tr("Call"), "call", last && window_ == 2);
    call.look = Cell::Look::alert;
    return BoardBuilder(tr("Resting"), stage_ == Stage::resting ? tr("To wake or call, begin with a long motion.")
                                       : last                   ? tr("Move when Wake or Call lights.")
                                                                : tr("Move when Now lights."))
        .singles({shown_cell(tr("Hold"), "rest"),
                  shown_cell(tr("Now"), "check", stage_ == Stage::proving && window_ == 1),
                  shown_cell(tr("Wake"), "home", last && window_ == 1), call})
        .displayed();
  }

  bool feel(const MotionEvent& event, Session& session) override {
    watch_.feel(event);
    if (event.kind == MotionEvent::Kind::released && may_be_hold_) {
      may_be_hold_ = false;
      if (event.time - event.onset < session.settings().duration(rest_hold)) return false;
      go_to(Stage::proving, session);
      return true;
    }
    if (event.kind != MotionEvent::Kind::decided) return false;
    const int window = stage_ == Stage::resting ? 0 : window_at(watch_.elapsed(session.now()), session);
    may_be_hold_ = stage_ == Stage::resting;
    if (stage_ == Stage::choosing && window > 0) return session.run({"open", window == 1 ? "pointer" : "call"});
    go_to(window == 1 ? Stage::choosing : Stage::resting, session);
    return true;
  }

  std::optional<Time> deadline(const Session& session) const override {
    return stage_ == Stage::resting ? std::nullopt : watch_.reaches(end_of(window_, session));
  }

  bool advance(Session& session) override {
    const auto due = deadline(session);
    if (!due || session.now() < *due) return false;
    if (++window_ > (stage_ == Stage::choosing ? 2 : 1)) {
      go_to(Stage::resting, session);
    } else {
      session.emit(action::Cue{});
    }
    return true;
  }

 private:
  enum class Stage { resting, proving, choosing };

  /// Window 0 is the dark one.
  static Duration end_of(int window, const Session& session) {
    return std::max<Duration>(session.settings().duration(scan_step), 1s) * 3 / 2 * (window + 1);
  }

  static int window_at(Duration elapsed, const Session& session) {
    return static_cast<int>(elapsed / end_of(0, session));
  }

  void go_to(Stage stage, const Session& session) {
    stage_ = stage;
    window_ = 0;
    watch_.reset(session.now(), session.in_motion());
  }

  Stage stage_ = Stage::resting;
  int window_ = 0;
  bool may_be_hold_ = false;
  Stopwatch watch_;
};

}  // namespace

std::unique_ptr<Panel> make_rest_panel() { return std::make_unique<RestPanel>(); }

}  // namespace hohoemi
