// The music's menu, which is also what a pause shows, and its pages of choices.
#include <algorithm>

#include "core/music/music_settings.h"
#include "core/music/panels/music_room.h"
#include "core/music/parts.h"
#include "core/strings.h"

namespace hohoemi {
namespace {

constexpr int choices_on_a_page = 9;

Cell setting_cell(std::string label, const Setting& setting, std::string_view value, const Session& session) {
  Cell cell = make_cell(std::move(label), fmt::format("set {} {}", setting.key, value));
  cell.on = session.settings().text(setting) == value;
  return cell;
}

class MusicMenuPanel : public SoundingPanel {
 public:
  using SoundingPanel::SoundingPanel;

  std::string_view name() const override { return "music"; }

  Board board(const Session& session) const override {
    if (page_.verb == "tunes" || !room().tune.score) return tunes_board();
    if (page_.verb == "part") return part_board(session);
    if (page_.verb == "step") return step_board(session);
    if (page_.verb == "instrument") return instrument_board(session);
    if (page_.verb == "voices") return voices_board();
    if (page_.verb == "options") return options_board(session);
    return first_board();
  }

  void handle(const Command& command, Session& session) override {
    const Command rest = Command::parse(command.argument);
    if (command.verb == "page") page_ = rest;
    if (command.verb == "tune") play_tune(command.argument, session);
    if (command.verb == "voice") change_voice(to_int(command.argument).value_or(0), session);
    if (command.verb == "again") {
      room().performer.reset();
      session.run({"open", "play"});
    }
    if (command.verb == "keep") {
      session.emit(
          action::Music{action::Music::Keep{std::make_shared<const Performance>(room().performance),
                                            room().performance_title, room().setup.folder, rest.verb == "wav"}});
    }
    const auto setting = std::ranges::find(music_settings, rest.verb, &Setting::key);
    if (command.verb == "set" && setting != music_settings.end()) {
      session.change_setting(**setting, rest.argument);
      room().performer.reset();
      page_ = {};
    }
  }

 private:
  void open(std::string_view argument, Session& /*session*/) override {
    page_ = Command::parse(argument);
    tunes_ = room().setup.tunes();
  }

  Board first_board() const {
    const bool paused = room().performer.has_value();
    Cell play = make_cell(paused ? tr("Go on") : tr("Play"), "open play", "music");
    play.look = Cell::Look::primary;
    BoardBuilder builder(tr("Music"), room().tune.title);
    builder.singles({play, make_cell(tr("Tunes"), "open music tunes", "shortcut")});
    builder.singles({main_panel_cell(), call_cell()});
    if (!room().performance.empty()) {
      builder.group(
          {make_cell(tr("From the start"), "again", "repeat"), make_cell(tr("Listen"), "open playback", "speak"),
           make_cell(tr("Save as MIDI"), "keep midi", "drop"), make_cell(tr("Save as WAV"), "keep wav", "drop")});
    }
    return builder
        .singles({make_cell(tr("How to play"), "page options", "settings"),
                  make_cell(tr("Practice"), "open practice", "targets")})
        .scanned();
  }

  Board options_board(const Session& session) const {
    std::vector cells{make_cell(tr("My part"), "page part"), make_cell(tr("One motion plays"), "page step"),
                      make_cell(tr("Sort the voices"), "page voices")};
    const std::array labels{tr("Melody's instrument"), tr("Chords' instrument"), tr("Bass's instrument")};
    for (std::size_t part = 0; part < labels.size(); ++part) {
      cells.push_back(make_cell(labels.at(part), fmt::format("page instrument {}", part)));
    }
    if (session.motions() > 1) {
      const bool on = session.settings().flag(music_ensemble);
      cells.push_back(
          setting_cell(tr("Ensemble: a part for each motion"), music_ensemble, on ? "false" : "true", session));
      cells.back().on = on;
    }
    return choice_board(tr("How to play"), room().tune.title, cells, 3, "page");
  }

  /// The present page of `cells`, whose number is the page's argument.
  Board paged_board(std::string title, std::string hint, std::vector<Cell> cells, std::string_view back) const {
    const int pages = std::max(1, (static_cast<int>(cells.size()) + choices_on_a_page - 1) / choices_on_a_page);
    const int page = std::clamp(to_int(page_.argument).value_or(0), 0, pages - 1);
    cells.erase(cells.begin(), cells.begin() + page * choices_on_a_page);
    cells.resize(std::min<std::size_t>(cells.size(), choices_on_a_page));
    const Cell more = make_cell(tr("More"), fmt::format("page {} {}", page_.verb, (page + 1) % pages), "right");
    return choice_board(std::move(title), std::move(hint), cells, 3, back, pages > 1 ? more : Cell());
  }

  Board tunes_board() const {
    std::vector<Cell> cells;
    for (const Tune& tune : *tunes_) {
      cells.push_back(make_cell(tune.title, "tune " + tune.id));
      cells.back().on = tune.id == room().tune.id;
      cells.back().look = tune.score ? Cell::Look::command : Cell::Look::alert;
    }
    if (room().tune.score) return paged_board(tr("Tunes"), "", std::move(cells), "page");
    return paged_board(tr("Tunes"), tr("Put MIDI files into {}.", room().setup.folder), std::move(cells),
                       "open pointer");
  }

  Board part_board(const Session& session) const {
    std::vector<Cell> cells;
    for (const Part part : all_parts) {
      if (room().tune.score->has(part))
        cells.push_back(setting_cell(part_label(part), music_part, part_key(part), session));
    }
    cells.push_back(setting_cell(tr("All parts"), music_part, "all", session));
    return choice_board(tr("My part"), tr("The other parts accompany you."), cells, 3, "page");
  }

  static Board step_board(const Session& session) {
    return choice_board(tr("One motion plays"), "",
                        {setting_cell(tr("A beat"), music_step, "beat", session),
                         setting_cell(tr("Half a beat"), music_step, "half", session),
                         setting_cell(tr("A bar"), music_step, "bar", session)},
                        3, "page");
  }

  Board instrument_board(const Session& session) const {
    const int part = std::clamp(to_int(page_.argument).value_or(0), 0, static_cast<int>(music_instruments.size()) - 1);
    const Setting& setting = *music_instruments.at(part);
    std::vector cells{setting_cell(tr("As written"), setting, "score", session)};
    for (const Instrument& instrument : instruments) {
      cells.push_back(setting_cell(tr(instrument.label), setting, instrument.key, session));
    }
    return choice_board(part_label(all_parts.at(part)), "", cells, 4, "page");
  }

  Board voices_board() const {
    std::vector<Cell> cells;
    for (const Voice& voice : room().tune.score->voices) {
      const std::string name =
          voice.name.empty() || part_named(voice.name) ? std::to_string(cells.size() + 1) : voice.name;
      cells.push_back(staying(make_cell(name + ": " + part_label(voice.part), fmt::format("voice {}", cells.size()))));
    }
    return paged_board(tr("Sort the voices"), tr("Choose a voice to give it the next part."), std::move(cells), "page");
  }

  void play_tune(const std::string& id, Session& session) {
    const auto tune = std::ranges::find(*tunes_, id, &Tune::id);
    if (tune == tunes_->end()) return;
    if (!tune->score) return session.notice(tune->problem);
    room().choose(*tune);
    remember("tune", id, session);
    session.run({"open", "play"});
  }

  void change_voice(int index, Session& session) {
    Score score = *room().tune.score;
    Part& part = score.voices.at(index).part;
    part = all_parts.at((static_cast<std::size_t>(part) + 1) % all_parts.size());
    remember("parts " + room().tune.id, parts_text(score), session);
    room().choose(Tune(room().tune));
  }

  void remember(const std::string& key, const std::string& value, Session& session) {
    room().setup.music[key] = value;
    session.emit(action::Save{std::string(music_records), key, value});
  }

  Command page_;
  Tunes tunes_;
};

}  // namespace

std::unique_ptr<Panel> make_music_menu_panel(SharedRoom room) {
  return std::make_unique<MusicMenuPanel>(std::move(room));
}

}  // namespace hohoemi
