#include <algorithm>
#include <fstream>
#include <iostream>

#include "app/assistant/folders.h"
#include "app/cli/commands.h"
#include "app/cli/person.h"
#include "core/control/standard_panels.h"
#include "core/strings.h"
#include "dictionaries/unicode.h"
#include "input/sources/motion_list.h"
#include "textentry/text_panel.h"
#include "textentry/text_settings.h"
#include "textentry/typist/simulated_typist.h"

namespace hohoemi {
namespace {

/// Room for a reading and its text at their longest.
constexpr std::size_t max_sentence_line_bytes = 8 * max_sentence_length;

struct Sentence {
  std::string reading;
  std::string text;
};

/// None at the end of the input. An endless line is refused before it is all read.
std::optional<std::string> next_sentence_line(std::istream& input) {
  std::string line;
  for (char byte = 0; input.get(byte) && byte != '\n';) {
    if (line.size() == max_sentence_line_bytes) {
      throw Error(tr("The sentence is longer than {} characters. Split it.", max_sentence_length));
    }
    line += byte;
  }
  if (!input && line.empty()) return std::nullopt;
  constexpr std::string_view utf8_mark = "\xef\xbb\xbf";
  return std::string(trim(line.starts_with(utf8_mark) ? line.substr(utf8_mark.size()) : line));
}

Sentence parse_sentence(const std::string& line, Language language) {
  const auto has = [](std::string_view text, Script script) {
    return std::ranges::count(to_utf16(text), script, script_of) > 0;
  };
  if (language == Language::english) {
    if (has(line, Script::hiragana)) throw Error(tr("This is Japanese. Add --set text.language=ja."));
    return {"", line};
  }
  const std::vector<std::string> fields = split(line, '\t');
  Sentence sentence{std::string(trim(fields[0])), std::string(trim(fields[fields.size() > 1 ? 1 : 0]))};
  if (has(sentence.reading, Script::kanji)) throw Error(tr("Expected the reading in kana, a tab, and the text."));
  if (sentence.text.empty()) sentence.text = sentence.reading;
  return sentence;
}

void simulate_typing(const Invocation& invocation) {
  const Person person = open_person(invocation);
  const Language language = person.settings.text(text_language) == "ja" ? Language::japanese : Language::english;
  static_cast<void>(LanguageModel(share_folder() / "dictionaries", {}));  // Without them the figures would mislead.
  Panels panels = standard_panels({});
  panels.push_back(make_text_panel(share_folder() / "dictionaries",
                                   [&person](std::string_view kind) { return person.profile.records(kind); }));
  ModeManager engine({.settings = person.settings,
                      .motions = numbered_motions(person.untrained_motions.value_or(1)),
                      .first_panel = "text"},
                     std::move(panels));
  SimulatedUser user(engine);

  // Nothing is saved, so that the motions can be replayed on the profile as it is.
  int sentences = 0;
  for (int number = 1;; ++number) {
    try {
      const auto line = next_sentence_line(std::cin);
      if (!line) break;
      if (line->empty()) continue;
      const Sentence sentence = parse_sentence(*line, language);
      type_sentence(user, language, sentence.reading, sentence.text);
    } catch (const Error& error) {
      throw Error(tr("Input line {}: {}", number, error.what()));
    }
    for (const TimedAction& done : engine.take_actions()) {
      if (const auto* sent = std::get_if<action::Text>(&done.action)) std::cout << trim(sent->text);
    }
    std::cout << '\n';
    ++sentences;
  }
  const std::string script = invocation.text("--script");
  if (!(std::ofstream(script) << motion_list_text(user.motions()) << std::flush)) {
    throw Error(tr("Cannot write {}. Check its folder and the free space.", script));
  }
  std::cerr << tr("{} sentences took {} motions and {:.0f} seconds.", sentences, user.motions().size(),
                  to_seconds(user.now()))
            << '\n';
}

}  // namespace

std::vector<CliCommand> typing_commands() {
  return {
      {"simulate typing",
       "Type each `reading<TAB>text` of the input (English: the text) through the real panel, and print what was sent",
       "echo good morning | hohoemi simulate typing --script motions.csv --motions 1 --set text.language=en",
       {{"--script", "The list of motions to write", CliOption::Kind::required}},
       simulate_typing}};
}

}  // namespace hohoemi
