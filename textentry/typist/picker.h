#pragma once

#include <optional>
#include <string>
#include <vector>

#include "textentry/composition.h"
#include "textentry/typist/simulated_typist.h"

namespace hohoemi {

/// A typist's eyes and cheek: it reads the text panel's view, and picks cells by motions.
class Picker {
 public:
  /// A word on show.
  struct Offer {
    std::u16string text;
    std::u16string reading;  ///< The cell's spoken cue.
    Command command;
    int steps = 0;  ///< Of the scan, to reach it.
  };

  Picker(SimulatedUser& user, const TypistHabits& habits) : user_(user), habits_(habits) {}

  const TypistHabits& habits() const { return habits_; }

  Composition draft() const;

  /// Nearest first.
  std::vector<Offer> offers() const;

  /// To the nearest cell that carries out `command`; none if the board has no such cell.
  std::optional<int> steps_to(const Command& command) const;

  /// Picks the nearest such cell, going through the menu if need be. Returns false if a slip hit another.
  /// Throws Error if it cannot be picked.
  bool pick(const Command& command);

  /// Picks a key of the word keyboard, changing to that keyboard and to capitals if need be.
  bool spell(char16_t key);

  /// Goes for the cell that puts `key` in the place of the last one. Returns false if there is none on show.
  bool try_amending(char16_t key);

  /// Writes one character exactly, from whichever keyboard has it. One must: see `nearest_key`.
  bool put(char16_t character);

  /// Changes back to the word keyboard, unless it is open.
  void use_word_keyboard();

 private:
  bool pick_key(const char* verb, char16_t key);

  SimulatedUser& user_;
  const TypistHabits& habits_;
  int picks_ = 0;
};

/// The character that `Picker::put` writes for this one: itself, a plain form of it, or none.
std::optional<char16_t> nearest_key(char16_t character);

}  // namespace hohoemi
