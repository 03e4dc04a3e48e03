#pragma once

#include <string>
#include <vector>

namespace hohoemi {

/// A way in which the message may go on.
struct Continuation {
  std::u16string text;  ///< English words each end in a space, so that "in" is no beginning of "into".
  std::u16string reading;
  double probability = 0;              ///< Without that of the longer continuations beside it.
  std::vector<std::size_t> word_ends;  ///< In `text`.
  double letters = 0;                  ///< How many it adds to what was typed.
  double saving = 0;                   ///< What taking it spares the user, in keys; 0 if it may not be offered.
};

/// Picks, one by one, the continuation that adds most to the expected saving, given that the user takes the longest
/// one that fits. So 天気 and 天気が share a page only if each earns its place. The results have their whole
/// probability.
std::vector<Continuation> most_useful(std::vector<Continuation> continuations, std::size_t count);

}  // namespace hohoemi
