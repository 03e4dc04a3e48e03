#include "core/control/shortcut.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "core/control/hands.h"
#include "core/error.h"
#include "core/strings.h"

namespace hohoemi {
namespace {

TEST(Shortcut, ReadsStepsInAnyLetterCaseAndKeepsTheSpacesOfAText) {
  const std::vector<Command> steps{{"key", "ctrl+L"}, {"type", "two  words "}, {"browse", ""}};
  EXPECT_EQ(parse_shortcut(" Key ctrl+L \n\ntype two  words \nBROWSE"), steps);
}

TEST(Shortcut, RefusesWhatItCannotDo) {
  for (const char* steps : {"", "click left", "key Ctrl+Bogus", "wait soon", "wait 999999", "launch", "launch 'open"}) {
    EXPECT_THROW(parse_shortcut(steps), Error) << steps;
  }
  EXPECT_THROW(parse_shortcut(join(std::vector<std::string>(max_shortcut_steps + 1, "key a"), "\n")), Error);
}

RC_GTEST_PROP(Chord, ReadsBackWhatWasJoined, ()) {
  const auto key = rc::gen::element<std::string>("Ctrl", "Shift", "F10", "PageUp", "a", "7", "+", "-");
  const auto keys = *rc::gen::nonEmpty(rc::gen::container<std::vector<std::string>>(key));
  RC_ASSERT(parse_chord(join(keys, "+")) == std::optional(keys));
}

RC_GTEST_PROP(Arguments, ComeBackWholeFromQuotes, ()) {
  const auto word = rc::gen::container<std::string>(rc::gen::elementOf(std::string("ab $;|*'\\")));
  const auto words = *rc::gen::container<std::vector<std::string>>(word);
  std::string line;
  for (const std::string& each : words) line += " \"" + each + '"';
  RC_ASSERT(split_arguments(line) == words);
}

}  // namespace
}  // namespace hohoemi
