#include "tests/scenarios/scenario.h"

#include <algorithm>
#include <stdexcept>

#include "core/control/control_settings.h"
#include "core/control/shortcut.h"
#include "core/music/music_settings.h"
#include "core/strings.h"
#include "tests/scenarios/all_panels.h"
#include "tests/support/action_words.h"
#include "textentry/text_settings.h"

namespace hohoemi::test {
namespace {

using Words = std::vector<std::string>;

void require(bool holds, const std::string& otherwise) {
  if (!holds) throw std::runtime_error(otherwise);
}

Duration duration_of(const std::string& word) {
  return from_seconds(std::stod(word) / (word.ends_with("ms") ? 1000 : 1));
}

/// The word after `name`, as in `hold 2s`.
std::string option(const Words& words, std::string_view name, const std::string& fallback) {
  const auto found = std::find(words.begin() + 1, words.end(), name);
  return found == words.end() ? fallback : words.at(found - words.begin() + 1);
}

Rect rect_at(const Words& words, std::size_t first) {
  const auto number = [&](std::size_t i) { return std::stoi(words.at(first + i)); };
  return {number(0), number(1), number(2), number(3)};
}

const Setting& setting_named(const std::string& key) {
  for (const SettingList part : std::initializer_list<SettingList>{control_settings, text_settings, music_settings}) {
    for (const Setting* setting : part) {
      if (setting->key == key) return *setting;
    }
  }
  throw std::runtime_error("no such setting");
}

bool has_label(const Cell& cell, const std::string& label) { return ascii_lower(cell.label) == ascii_lower(label); }

/// The cells that are lit, or switched on where nothing is scanned.
std::vector<Cell> lit_cells(const View& view) {
  std::vector<Cell> lit;
  for (int group = 0; group < std::ssize(view.board->groups); ++group) {
    const std::vector<Cell>& cells = view.board->groups[group].cells;
    for (int cell = 0; cell < std::ssize(cells); ++cell) {
      const bool scanned = view.highlight == Highlight{group, cell} || view.highlight == Highlight{group};
      if (scanned || (view.board->drive == Board::Drive::panel && cells[cell].on)) lit.push_back(cells[cell]);
    }
  }
  if (view.highlight && view.highlight->cell == Highlight::way_back) lit.push_back({.label = "way back"});
  return lit;
}

std::vector<Cell> shown_cells(const View& view) {
  std::vector<Cell> shown = view.board->listed;
  for (const Group& group : view.board->groups) shown.insert(shown.end(), group.cells.begin(), group.cells.end());
  return shown;
}

bool any_labelled(const std::vector<Cell>& cells, const std::string& label) {
  return std::ranges::any_of(cells, [&](const Cell& cell) { return has_label(cell, label); });
}

std::string labels(const std::vector<Cell>& cells) {
  std::string all;
  for (const Cell& cell : cells) all += '[' + cell.label + ']';
  return all;
}

}  // namespace

void Scenario::run_line(const std::string& line) {
  const Words words = split_arguments(line);
  if (words.empty() || words[0].starts_with('#')) return;
  if (words[0] == "expect") {
    ++expectations_;
    collect_actions();
    if (!expect_state(words)) expect_action(words);
  } else {
    require(act(words) || (!engine_ && prepare(words)), "unknown line, or set-up after the start");
  }
}

ModeManager& Scenario::engine() {
  if (engine_) return *engine_;
  engine_.emplace(setup_, all_panels([this](std::string_view kind) { return records_[std::string(kind)]; }, true));
  user_.emplace(*engine_);
  return *engine_;
}

bool Scenario::prepare(const Words& words) {
  if (words[0] == "motions") {
    setup_.motions = numbered_motions(std::stoi(words.at(1)));
  } else if (words[0] == "set") {
    setup_.settings.set(setting_named(words.at(1)), words.at(2));
  } else if (words[0] == "start") {
    setup_.first_panel = join({words.begin() + 1, words.end()}, " ");
  } else if (words[0] == "monitor") {
    setup_.monitors.push_back(rect_at(words, 1));
  } else if (words[0] == "shortcut") {
    records_[std::string(shortcut_records)][words.at(1)] = join({words.begin() + 2, words.end()}, "\n");
  } else {
    return false;
  }
  return true;
}

bool Scenario::act(const Words& words) {
  const std::string& verb = words[0];
  if (verb == "wait") {
    engine().advance(engine().session().now() + duration_of(words.at(1)));
  } else if (verb == "wait-for") {
    wait_for(words.at(1));
  } else if (verb == "motion") {
    make_motion(words);
  } else if (verb == "select") {
    const View before = engine().view();
    require(user_->select([&](const Cell& cell) { return has_label(cell, words.at(1)); },
                          duration_of(option(words, "hold", "300ms")), std::stod(option(words, "speed", "0.5"))),
            "cannot select it from " + labels(shown_cells(before)));
  } else if (verb == "page") {
    targets_.clear();
    engine().set_targets(targets_);
  } else if (verb == "link" || verb == "field" || verb == "password") {
    const Target::Kind field = verb == "field" ? Target::Kind::field : Target::Kind::password;
    targets_.push_back({rect_at(words, 2), verb == "link" ? Target::Kind::link : field, words.at(1), true});
    engine().set_targets(targets_);
  } else if (verb == "sensor-lost") {
    engine().release_all();
  } else if (verb == "caregiver-answers") {
    engine().set_calling(false);
  } else if (verb == "restart") {
    collect_actions();
    user_.reset();
    engine_.reset();
  } else {
    return false;
  }
  return true;
}

void Scenario::make_motion(const Words& words) {
  const Time onset = engine().session().now();
  const bool rejected = words.at(1) == "rejected";
  const Motion motion{onset,
                      onset + duration_of(option(words, "decided-after", "0s")),
                      onset + duration_of(option(words, "hold", "300ms")),
                      rejected ? 0 : std::stoi(words[1].substr(1)) - 1,
                      std::stod(option(words, "speed", "0.5")),
                      std::stod(option(words, "strength", "0.5"))};
  std::vector<MotionEvent> events = events_of(motion);
  events[0].time += duration_of(option(words, "noticed-after", "0s"));
  if (rejected) {
    events = {events[0],
              {.kind = MotionEvent::Kind::rejected, .time = motion.release, .rejection = Rejection::unknown}};
  }
  for (const MotionEvent& event : events) engine().feed(event);
  ++motions_made_;
}

void Scenario::wait_for(const std::string& label) {
  const Time latest = engine().session().now() + 2min;
  while (!any_labelled(lit_cells(engine().view()), label)) {
    const auto due = engine().deadline();
    require(due && *due < latest, "it never lights among " + labels(shown_cells(engine().view())));
    engine().advance(*due);
  }
}

void Scenario::collect_actions() {
  for (const TimedAction& timed : engine().take_actions()) {
    if (const auto* save = std::get_if<action::Save>(&timed.action)) {
      records_[save->kind].erase(save->key);
      if (save->value) records_[save->kind][save->key] = *save->value;
    }
    if (std::string words = action_words(timed.action); !words.empty()) actions_.push_back(std::move(words));
  }
}

void Scenario::expect_next(const std::string& action) {
  require(!actions_.empty(), "nothing happened");
  require(actions_.front() == action, "got: " + join({actions_.begin(), actions_.end()}, ", "));
  actions_.pop_front();
}

void Scenario::expect_action(const Words& words) {
  if (words.at(1) == "nothing") {
    require(actions_.empty(), "got: " + join({actions_.begin(), actions_.end()}, ", "));
  } else if (words[1] == "click") {
    expect_next("press " + words.at(2));
    expect_next("release " + words[2]);
  } else if (words[1] == "key") {
    Words keys = parse_chord(words.at(2)).value_or(Words{"?"});
    for (const std::string& key : keys) expect_next("down " + key);
    std::ranges::reverse(keys);
    for (const std::string& key : keys) expect_next("up " + key);
  } else {
    expect_next(join({words.begin() + 1, words.end()}, " "));
  }
}

bool Scenario::expect_state(const Words& words) {
  const View view = engine().view();
  const std::string& what = words.at(1);
  if (what == "panel") {
    require(view.panel == words.at(2), "the panel is " + view.panel);
  } else if (what == "lit") {
    const std::vector<Cell> lit = lit_cells(view);
    require(words.at(2) == "nothing" ? lit.empty() : any_labelled(lit, words[2]), "lit: " + labels(lit));
  } else if (what == "shown" || what == "hidden") {
    require(any_labelled(shown_cells(view), words.at(2)) == (what == "shown"), "shown: " + labels(shown_cells(view)));
  } else if (what == "draft") {
    const Draft draft = view.board->draft.value_or(Draft());
    const std::string text = draft.before + draft.composing + draft.after;
    require(text == words.at(2), "the draft is " + text);
  } else if (what == "notice") {
    require(view.notice.find(words.at(2)) != std::string::npos, "the notice is: " + view.notice);
  } else if (what == "pointer") {
    const int off =
        std::max(std::abs(view.pointer.x - std::stoi(words.at(2))), std::abs(view.pointer.y - std::stoi(words.at(3))));
    require(off <= std::stoi(option(words, "within", "0")),
            fmt::format("it is at {} {}", view.pointer.x, view.pointer.y));
  } else if (what == "motions") {
    const int made = motions_made_ + static_cast<int>(user_->motions().size());
    require(made == std::stoi(words.at(2)), fmt::format("it took {}", made));
  } else {
    return false;
  }
  return true;
}

}  // namespace hohoemi::test
