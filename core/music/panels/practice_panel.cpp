// The menu of practice, and each task's targets with the best error so far.
#include "core/music/music_settings.h"
#include "core/music/panels/music_room.h"

namespace hohoemi {
namespace {

class PracticePanel : public SoundingPanel {
 public:
  using SoundingPanel::SoundingPanel;

  std::string_view name() const override { return "practice"; }

  Board board(const Session& session) const override {
    if (const auto task = task_named(page_)) return targets_board(*task);
    if (page_ == "sound") return sound_board(session);
    std::vector<Cell> cells;
    for (const Task task : {Task::tempo, Task::duration, Task::dynamics, Task::speed}) {
      cells.push_back(make_cell(task_label(task), fmt::format("open practice {}", task_key(task))));
    }
    cells.insert(
        cells.end(),
        {make_cell(tr("Move the hand"), "open feedback hand"), make_cell(tr("Hear muscles"), "open feedback sound"),
         make_cell(tr("Listening game"), "open listening"), make_cell(tr("Muscle sound"), "open practice sound")});
    return choice_board(tr("Practice"), result_, cells, 4, "open music");
  }

  void handle(const Command& command, Session& session) override {
    session.change_setting(music_sonification, command.argument);
    page_.clear();
  }

 private:
  void open(std::string_view argument, Session& /*session*/) override {
    page_ = argument;
    result_ = std::exchange(room().result, "");
  }

  Board targets_board(Task task) const {
    std::vector<Cell> cells;
    for (const Exercise& exercise : exercises_of(task)) {
      const PracticeRecord record = room().record_of(exercise.key());
      const std::string best = record.recent.empty() ? "" : fmt::format(" ({:.1f}%)", record.best / 10.0);
      cells.push_back(make_cell(exercise.label() + best, "open exercise " + exercise.key()));
      cells.back().spoken = exercise.label();
    }
    const std::string hint = result_.empty() ? tr("Five tries each. Your least error is in brackets.") : result_;
    return choice_board(task_label(task), hint, cells, 4, "open practice");
  }

  static Board sound_board(const Session& session) {
    std::vector cells{make_cell(tr("Loudness"), "method loudness"), make_cell(tr("Pitch"), "method pitch"),
                      make_cell(tr("Timbre"), "method timbre")};
    for (Cell& cell : cells) cell.on = cell.command.argument == session.settings().text(music_sonification);
    return choice_board(tr("Muscle sound"), tr("What changes when a muscle works."), cells, 3, "open practice");
  }

  std::string page_;
  std::string result_;
};

}  // namespace

std::unique_ptr<Panel> make_practice_panel(SharedRoom room) { return std::make_unique<PracticePanel>(std::move(room)); }

}  // namespace hohoemi
