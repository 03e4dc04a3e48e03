#include <algorithm>
#include <fstream>
#include <iostream>

#include "app/assistant/folders.h"
#include "app/cli/commands.h"
#include "app/cli/person.h"
#include "core/strings.h"
#include "core/translate.h"
#include "input/sources/text_decoding.h"
#include "textentry/language/language_model.h"

namespace hohoemi {
namespace {

constexpr std::size_t max_reading_bytes = 16 * max_typed_length;
constexpr std::size_t max_import_megabytes = 8;
constexpr int max_top = 1000;

LanguageModel language_model_of(const Person& person) {
  return {share_folder() / "dictionaries", person.profile.records(word_records)};
}

/// None at the end of the input. An endless line is cut a little past the limit, for the model to refuse.
std::optional<std::string> next_reading(std::istream& input) {
  std::string line;
  char byte = 0;
  while (line.size() <= max_reading_bytes && input.get(byte) && byte != '\n') line += byte;
  if (!input && line.empty()) return std::nullopt;
  constexpr std::string_view byte_order_mark = "\xef\xbb\xbf";
  if (line.starts_with(byte_order_mark)) line.erase(0, byte_order_mark.size());
  if (line.size() > max_reading_bytes / 2) return line;
  std::ranges::replace_if(
      line, [](unsigned char unit) { return unit < ' '; }, ' ');
  return std::string(trim(line));
}

/// A line of ASCII with letters in it is English, and only its last word is still being typed.
Typing typing_of(const std::string& line, std::string before) {
  const bool ascii = std::ranges::all_of(line, [](unsigned char unit) { return unit < 0x80; });
  const auto has_letters = [](std::string_view text) {
    return std::ranges::any_of(ascii_lower(text), [](char unit) { return unit >= 'a' && unit <= 'z'; });
  };
  const bool english = ascii && has_letters(line.empty() ? before : line);
  if (english && !before.empty()) before += ' ';
  const std::size_t last_word = english && line.size() <= max_typed_length ? line.rfind(' ') + 1 : 0;
  return {english ? Language::english : Language::japanese, before + line.substr(0, last_word), line.substr(last_word)};
}

void answer_lines(const Invocation& invocation, int usual_top, bool predicting) {
  const int top = invocation.whole_number("--top", 1, max_top).value_or(usual_top);
  const LanguageModel model = language_model_of(open_person(invocation));
  for (std::size_t number = 1; const auto line = next_reading(std::cin); ++number) {
    try {
      const Typing typing = typing_of(*line, invocation.text("--after"));
      const std::string done = line->substr(0, line->size() - typing.typed.size());
      std::vector<std::string> texts;
      for (const Candidate& candidate :
           predicting ? model.predict(typing, top).candidates : model.convert(typing, top)) {
        texts.push_back(done + candidate.text);
      }
      std::cout << join(texts, "\t") << '\n' << std::flush;
    } catch (const Error& error) {
      throw Error(tr("Input line {}: {}", number, error.what()));
    }
  }
}

std::string read_words_file(const std::string& name) {
  std::ifstream file(name, std::ios::binary);
  std::string bytes((max_import_megabytes << 20) + 1, '\0');
  file.read(bytes.data(), bytes.size());
  if (!file.is_open() || file.bad()) throw Error(tr("Cannot read {}. Check the name of the file.", name));
  if (!file.eof()) throw Error(tr("{} is larger than {} MB. Import its latest part.", name, max_import_megabytes));
  bytes.resize(file.gcount());
  const auto text = decode_text(bytes);
  if (!text || text->find('\0') != std::string::npos) {
    throw Error(tr("{} is not plain text. Save it as a .txt or .csv file, in UTF-8, UTF-16 or Shift_JIS.", name));
  }
  if (trim(*text).empty()) throw Error(tr("{} holds no words.", name));
  return *text;
}

void import_words(const Invocation& invocation) {
  Person person = open_person(invocation);
  const std::string text = read_words_file(invocation.text("FILE"));
  LanguageModel model = language_model_of(person);
  const std::vector<action::Save> changes = model.import(text);
  person.profile.save(changes);
  const auto added =
      std::ranges::count_if(changes, [](const action::Save& change) { return change.value.has_value(); });
  std::cerr << tr("Words and sentences learnt: {}. The latest {} words of text and {} listed words are kept.", added,
                  max_learnt_words, max_listed_words)
            << '\n';
}

void list_words(const Invocation& invocation) {
  for (const LearntWord& word : language_model_of(open_person(invocation)).learnt_words()) {
    std::cout << word.reading << '\t' << word.text << '\t' << word.uses << '\n';
  }
}

void forget_word(const Invocation& invocation) {
  if (trim(invocation.text("WORD")).empty()) throw UsageError(tr("Name the word or phrase to forget."));
  Person person = open_person(invocation);
  person.profile.save(language_model_of(person).forget(invocation.text("WORD")));
  std::cerr << tr("Forgotten. It will not be suggested or learnt again unless you import it.") << '\n';
}

}  // namespace

std::vector<CliCommand> language_commands() {
  const std::vector<CliOption> line_options{{"--top", "How many candidates to print"},
                                            {"--after", "The text that comes before each line"}};
  return {{"convert", "Convert each line of kana to kanji", "echo きょうはいいてんきですね | hohoemi convert --top 3",
           line_options, [](const Invocation& invocation) { answer_lines(invocation, 1, false); }},
          {"predict", "Complete the word that each line begins", "echo て | hohoemi predict --top 8", line_options,
           [](const Invocation& invocation) { answer_lines(invocation, 8, true); }},
          {"words import",
           "Learn a word list or old texts",
           "hohoemi words import names.csv",
           {{"FILE", "On each line a word, a reading and a word, or any text", CliOption::Kind::required}},
           import_words},
          {"words list", "Print the learnt words: reading, word, uses", "hohoemi words list", {}, list_words},
          {"words forget",
           "Forget a word or phrase for good",
           "hohoemi words forget 転機",
           {{"WORD", "As it is written", CliOption::Kind::required}},
           forget_word}};
}

}  // namespace hohoemi
