#include "textentry/phrase_bank.h"

#include <gtest/gtest.h>

#include "core/error.h"

namespace hohoemi {
namespace {

TEST(PhraseBank, KeepsOwnPhrasesInTheOrderAddedBehindTheReadyOnes) {
  PhraseBank bank({});
  const std::size_t ready = bank.phrases(Language::english, "room").size();
  Records saved;
  for (const char* text : {"Zip it up.", "Air the room."}) {
    const action::Save save = bank.add(Language::english, "room", text);
    saved[save.key] = save.value.value_or("");
  }
  const PhraseBank again(saved);
  const auto phrases = again.phrases(Language::english, "room");
  ASSERT_EQ(phrases.size(), ready + 2);
  EXPECT_EQ(phrases[ready].text, "Zip it up.");
  EXPECT_EQ(phrases[ready + 1].text, "Air the room.");
  EXPECT_EQ(again.phrases(Language::japanese, "room").size(), ready);
}

TEST(PhraseBank, RefusesWhatItCannotHold) {
  PhraseBank bank({});
  EXPECT_THROW(bank.add(Language::english, "own", ""), Error);
  EXPECT_THROW(bank.add(Language::english, "own", std::string(PhraseBank::max_phrase_length + 1, 'a')), Error);
  EXPECT_THROW(bank.add(Language::english, "room", "I am cold."), Error);
  for (std::size_t i = 0; i < PhraseBank::max_own_per_topic; ++i) bank.add(Language::english, "own", std::to_string(i));
  EXPECT_THROW(bank.add(Language::english, "own", "one more"), Error);
  bank.remove(Language::english, "own", "3");
  EXPECT_NO_THROW(bank.add(Language::english, "own", "one more"));
}

TEST(PhraseBank, SkipsDamagedRecordsAndNewerOnes) {
  const PhraseBank bank({{"en\town\t\xff", "1 1"}, {"en\town\tnewer", "2 1"}, {"en\town\tgood", "1 2"}, {"", ""}});
  const auto phrases = bank.phrases(Language::english, "own");
  ASSERT_EQ(phrases.size(), 1);
  EXPECT_EQ(phrases[0].text, "good");
}

}  // namespace
}  // namespace hohoemi
