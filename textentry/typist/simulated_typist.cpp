#include "textentry/typist/simulated_typist.h"

#include "core/error.h"
#include "dictionaries/unicode.h"
#include "textentry/typist/spellers.h"

namespace hohoemi {

void type_sentence(SimulatedUser& user, Language language, std::string_view reading, std::string_view text,
                   const TypistHabits& habits) {
  const std::u16string kana = to_hiragana(composed_utf16(reading));
  const std::u16string wanted = composed_utf16(text);
  if (std::max(kana.size(), wanted.size()) > max_sentence_length) {
    throw Error(tr("The sentence is longer than {} characters. Split it.", max_sentence_length));
  }
  Picker picker(user, habits);
  if (picker.draft().size() > 0) picker.pick({"delete-all", ""});
  if (language == Language::japanese) {
    spell_japanese(picker, kana, wanted);
  } else {
    spell_english(picker, wanted);
  }
  picker.pick({"send", ""});
}

}  // namespace hohoemi
