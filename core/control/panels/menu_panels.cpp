// The panels that only lead elsewhere: the main panel in its three forms, `more` and `help`.
#include "core/control/board_builder.h"
#include "core/control/control_settings.h"
#include "core/control/panels/panels.h"
#include "core/control/session.h"

namespace hohoemi {
namespace {

bool is_classic(const Session& session) { return session.settings().text(pointer_layout) == "classic"; }

Cell text_cell() { return make_cell(tr("Text"), "open text", "text"); }
Cell targets_cell() { return make_cell(tr("Targets"), "open targets", "targets"); }
Cell more_cell() { return make_cell(tr("More"), "open more", "shortcut"); }
Cell rest_cell() { return make_cell(tr("Rest"), "open rest", "rest"); }
Cell adjust_cell() { return make_cell(tr("Adjust"), "open adjust", "settings"); }
Cell music_cell() { return make_cell(tr("Music"), "open music", "music"); }
Cell repeat_cell() { return staying(make_cell(tr("Repeat"), "repeat", "repeat")); }
Cell scroll_down_cell() { return make_cell(tr("Scroll down"), "open scroll down", "down"); }
Cell scroll_up_cell() { return make_cell(tr("Scroll up"), "open scroll up", "up"); }

std::vector<Cell> program_cells() {
  return {make_cell(tr("Browser"), "browser", "browser"), make_cell(tr("Shortcuts"), "open shortcuts", "shortcut"),
          make_cell(tr("Keys"), "open keys", "keyboard"), make_cell(tr("Windows"), "open windows", "window")};
}

/// Shima's nine commands, in the paper's order.
std::vector<Cell> paper_cells(const Session& session) {
  const bool dragging = session.hands().dragging();
  std::vector cells{make_cell(tr("Up"), "glide up", "up"),
                    make_cell(tr("Left"), "glide left", "left"),
                    make_cell(tr("Right"), "glide right", "right"),
                    make_cell(tr("Down"), "glide down", "down"),
                    make_cell(tr("Click"), "click left", "click"),
                    make_cell(tr("Right click"), "click right", "right-click"),
                    make_cell(tr("Double click"), "click double", "double-click"),
                    make_cell(dragging ? tr("Drop") : tr("Drag"), "drag", dragging ? "drop" : "drag"),
                    text_cell()};
  cells[7].on = dragging;
  return cells;
}

Board classic_board(const Session& session) {
  const std::vector<Cell> cells = paper_cells(session);
  Board board = BoardBuilder(tr("Pointer"), tr("Hold the motion on an arrow to move."))
                    .singles({cells.begin(), cells.begin() + 4})
                    .singles({cells.begin() + 4, cells.begin() + 7})
                    .singles({cells[7], cells[8], more_cell()})
                    .scanned();
  board.keeps_place = true;
  return board;
}

/// A key to the nine motions; nothing is scanned.
Board direct_board(const Session& session) {
  Board board{.title = tr("Pointer"), .hint = tr("Hold motion 9 for the menu and the call."), .columns = 3, .rows = 3};
  board.listed = paper_cells(session);
  for (int i = 0; i < std::ssize(board.listed); ++i) {
    const Command command = binding_of(i, session.settings(), session.motions(), "pointer", board.drive).command;
    if (command != board.listed[i].command) board.listed[i] = {.label = command_label(command)};
    board.listed[i].label = fmt::format("{} {}", i + 1, board.listed[i].label);
    board.listed[i].place = {i % 3, i / 3, 1, 1};
  }
  return board;
}

Board main_board(const Session& session) {
  if (has_direct_motions(session.mode(), session.motions())) return direct_board(session);
  if (is_classic(session)) return classic_board(session);
  std::vector first{point_cell(session), targets_cell(), text_cell()};
  for (Cell& cell : first) cell.look = Cell::Look::primary;
  return BoardBuilder(tr("Main"))
      .singles(first)
      .group({scroll_down_cell(), scroll_up_cell(), make_cell(tr("Click"), "click left", "click"), repeat_cell()})
      .group(program_cells())
      .group({rest_cell(), call_cell(), adjust_cell(), music_cell()})
      .scanned();
}

Board more_board(const Session& session) {
  return BoardBuilder(tr("More"))
      .singles({main_panel_cell(), call_cell(), rest_cell()})
      .group(program_cells())
      .group({scroll_down_cell(), scroll_up_cell(), make_cell(tr("Middle click"), "click middle", "middle-click"),
              repeat_cell()})
      .group({point_cell(session), targets_cell(), adjust_cell(), music_cell()})
      .scanned();
}

Board help_board(const Session& session) {
  // The call is second, so that a hold and a selection made by mistake ring nothing.
  Cell back = make_cell(tr("Go back"), "", "back");
  back.command = session.previous_opening();
  return BoardBuilder(tr("Help")).singles({back, call_cell()}).singles({main_panel_cell(), more_cell()}).scanned();
}

class MenuPanel : public Panel {
 public:
  using BoardMaker = Board (*)(const Session&);

  MenuPanel(std::string_view name, BoardMaker make_board) : name_(name), make_board_(make_board) {}

  std::string_view name() const override { return name_; }
  Board board(const Session& session) const override { return make_board_(session); }
  void enter(std::string_view /*argument*/, Session& session) override { session.drag_start.reset(); }

  void handle(const Command& command, Session& session) override {
    if (command.verb != "browser") return;
    session.run({"browse", ""});
    session.run({"open", is_classic(session) ? "pointer" : "targets launched"});
  }

 private:
  std::string_view name_;
  BoardMaker make_board_;
};

}  // namespace

Cell point_cell(const Session& session) {
  constexpr int directions = 4;
  const bool steers = session.mode() == ControlMode::multi_motion && session.motions() >= directions;
  const bool by_grid = session.settings().text(pointer_layout) == "grid";
  return make_cell(tr("Point"), by_grid ? "open grid" : steers ? "open steer" : "open crosshair", "crosshair");
}

std::unique_ptr<Panel> make_main_panel() { return std::make_unique<MenuPanel>("pointer", main_board); }
std::unique_ptr<Panel> make_more_panel() { return std::make_unique<MenuPanel>("more", more_board); }
std::unique_ptr<Panel> make_help_panel() { return std::make_unique<MenuPanel>("help", help_board); }

}  // namespace hohoemi
