#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/control/control_settings.h"
#include "core/control/simulated_user.h"
#include "core/control/standard_panels.h"
#include "core/strings.h"
#include "tests/support/files.h"
#include "textentry/text_panel.h"
#include "textentry/text_settings.h"

namespace hohoemi::test {

struct TextSetup {
  std::string language = "ja";
  std::string layout = "quick";
  int motions = 1;
  bool forgives = true;
  std::string panel = "text";
  std::filesystem::path dictionaries = built_share_folder() / "dictionaries";
  std::map<std::string, Records, std::less<>> records;
};

/// The real engine on the text panel, at one step a second, with a simulated user before it.
class TextRig {
 public:
  explicit TextRig(TextSetup setup = {})
      : records(std::move(setup.records)),
        engine({settings_of(setup), numbered_motions(setup.motions), {{0, 0, 1920, 1080}}, setup.panel},
               panels_on(setup.dictionaries)),
        user(engine) {}

  /// Saves what the panel asked to save, and returns the other actions of one type.
  template <typename Wanted>
  std::vector<Wanted> take() {
    std::vector<Wanted> wanted;
    for (const TimedAction& timed : engine.take_actions()) {
      if (const auto* save = std::get_if<action::Save>(&timed.action)) {
        records[save->kind].erase(save->key);
        if (save->value) records[save->kind][save->key] = *save->value;
      }
      if (const auto* found = std::get_if<Wanted>(&timed.action)) wanted.push_back(*found);
    }
    return wanted;
  }

  std::vector<std::string> sent() {
    std::vector<std::string> texts;
    for (const action::Text& text : take<action::Text>()) texts.emplace_back(trim(text.text));
    return texts;
  }

  /// Selects the cells with these labels in turn. Returns false if one is not on show.
  bool select(const std::vector<std::string>& labels) {
    for (const std::string& label : labels) {
      if (!user.select([&label](const Cell& cell) { return cell.label == label; })) return false;
    }
    return true;
  }

  std::map<std::string, Records, std::less<>> records;
  ModeManager engine;
  SimulatedUser user;

 private:
  static Settings settings_of(const TextSetup& setup) {
    Settings settings;
    settings.set(text_language, setup.language);
    settings.set(text_layout, setup.layout);
    settings.set(text_forgive_slips, setup.forgives ? "true" : "false");
    settings.set(scan_first_item, "0");
    return settings;
  }

  Panels panels_on(const std::filesystem::path& dictionaries) {
    Panels panels = standard_panels({});
    panels.push_back(
        make_text_panel(dictionaries, [this](std::string_view kind) { return records[std::string(kind)]; }));
    return panels;
  }
};

struct PracticeSentence {
  std::string reading;
  std::string text;
};

/// The first `count` of the model-written sentences beside this file, on which the layouts were compared.
inline std::vector<PracticeSentence> practice_sentences(const std::string& language, std::size_t count) {
  std::vector<PracticeSentence> sentences;
  const auto file = source_folder() / "tests" / "textentry" / ("sentences_" + language + ".txt");
  for (const std::string& line : split(read_file(file), '\n')) {
    const std::vector<std::string> fields = split(line, '\t');
    if (!fields.empty() && sentences.size() < count) sentences.push_back({fields.front(), fields.back()});
  }
  return sentences;
}

}  // namespace hohoemi::test
