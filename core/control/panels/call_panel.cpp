// Rings until a caregiver answers. The user can go on writing meanwhile, and can stop it, but not by one slip.
#include "core/control/board_builder.h"
#include "core/control/panels/panels.h"
#include "core/control/session.h"

namespace hohoemi {
namespace {

class CallPanel : public Panel {
 public:
  std::string_view name() const override { return "call"; }

  void enter(std::string_view /*argument*/, Session& session) override {
    confirming_ = false;
    session.set_calling(true);
  }

  Board board(const Session& /*session*/) const override {
    if (confirming_) {
      return BoardBuilder(tr("Stop the alarm?"))
          .singles({call_again_cell(), make_cell(tr("Stop it"), "stop", "check")})
          .singles({main_panel_cell()})
          .scanned();
    }
    return BoardBuilder(tr("Calling for help"), tr("It rings until someone answers."))
        .singles({make_cell(tr("Write a message"), "open text", "text"), main_panel_cell()})
        .singles({make_cell(tr("Stop the alarm"), "ask", "check")})
        .scanned();
  }

  void handle(const Command& command, Session& session) override {
    confirming_ = command.verb == "ask";
    if (command.verb != "stop") return;
    session.set_calling(false);
    session.run({"open", "pointer"});
  }

  bool advance(Session& session) override { return !session.calling() && session.run({"open", "pointer"}); }

 private:
  static Cell call_again_cell() {
    Cell cell = call_cell();
    cell.label = tr("Keep ringing");
    return cell;
  }

  bool confirming_ = false;
};

}  // namespace

std::unique_ptr<Panel> make_call_panel() { return std::make_unique<CallPanel>(); }

}  // namespace hohoemi
