// Matsubara's listening test as a game: each muscle is introduced alone, and then come twelve questions.
#include "core/control/panels/panels.h"
#include "core/music/listening_test.h"
#include "core/music/music_settings.h"
#include "core/music/panels/music_room.h"
#include "core/strings.h"

namespace hohoemi {
namespace {

std::string order_label(Order order) {
  constexpr std::array labels{N_("Only A"), N_("Only B"), N_("Together"), N_("A, then B"), N_("B, then A")};
  return tr(labels.at(static_cast<std::size_t>(order)));
}

Cell answer_cell(Order order) {
  return make_cell(order_label(order), fmt::format("answer {}", static_cast<int>(order)));
}

class ListeningPanel : public SoundingPanel {
 public:
  using SoundingPanel::SoundingPanel;

  std::string_view name() const override { return "listening"; }

  Board board(const Session& /*session*/) const override {
    const std::string title = tr("Question {} of {}", answered_ + 1, set_.size());
    if (!playing_.empty()) {
      const bool introducing = playing_.size() > 1;
      const std::string words = !introducing ? tr("Listen") : tr("This is {}", playing_.size() == 3 ? "A" : "B");
      return BoardBuilder(title, verdict_).singles({shown_cell(words, "speak", true)}).displayed();
    }
    return BoardBuilder(title, tr("Which muscle came first?"))
        .group({answer_cell(Order::first_leads), answer_cell(Order::together), answer_cell(Order::second_leads)})
        .group({answer_cell(Order::first_only), answer_cell(Order::second_only), make_cell(tr("Hear again"), "again")})
        .group({make_cell(tr("Go back"), "open practice", "back"), main_panel_cell(), call_cell()})
        .scanned();
  }

  void handle(const Command& command, Session& session) override {
    verdict_.clear();
    if (command.verb == "answer") {
      const Order truth = set_[answered_].order;
      const bool right = to_int(command.argument) == static_cast<int>(truth);
      wrong_ += right ? 0 : 1;
      verdict_ = right ? tr("Right!") : tr("It was: {}", order_label(truth));
      if (answered_ + 1 == set_.size()) return finish(session);
      ++answered_;
    }
    play({set_[answered_]}, session);
  }

  std::optional<Time> deadline(const Session& /*session*/) const override {
    return playing_.empty() ? std::nullopt : std::optional(started_ + played_);
  }

  bool advance(Session& session) override {
    if (playing_.empty() || session.now() < started_ + played_) return false;
    const bool over = played_ >= Stimulus::length;
    const Sonification method = sonification_named(session.settings().text(music_sonification));
    session.emit(
        action::Music{action::Music::Sonify{over ? Sonification::none : method, playing_.front().at(played_)}});
    played_ += 20ms;
    if (over) play({playing_.begin() + 1, playing_.end()}, session);
    return over;
  }

 private:
  void open(std::string_view /*argument*/, Session& session) override {
    set_ = listening_set(static_cast<std::uint32_t>(session.now().count()));
    answered_ = 0;
    wrong_ = 0;
    verdict_.clear();
    play({{Order::first_only}, {Order::second_only}, set_.front()}, session);
  }

  void close(Session& session) override { session.emit(action::Music{action::Music::Sonify{Sonification::none}}); }

  void play(std::vector<Stimulus> stimuli, const Session& session) {
    playing_ = std::move(stimuli);
    started_ = session.now() + 600ms;
    played_ = {};
  }

  void finish(Session& session) {
    const std::string key = fmt::format("listening {}", session.settings().text(music_sonification));
    room().keep_score(key, tr("Listening game"), 100.0 * wrong_ / static_cast<double>(set_.size()), session);
    session.run({"open", "practice"});
  }

  std::vector<Stimulus> set_;
  std::size_t answered_ = 0;
  int wrong_ = 0;
  std::string verdict_;
  std::vector<Stimulus> playing_;
  Time started_{};
  Duration played_{};
};

}  // namespace

std::unique_ptr<Panel> make_listening_panel(SharedRoom room) {
  return std::make_unique<ListeningPanel>(std::move(room));
}

}  // namespace hohoemi
