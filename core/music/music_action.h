#pragma once

#include <array>
#include <memory>
#include <string>
#include <variant>

#include "core/music/midi_message.h"

namespace hohoemi {

enum class Sonification;

namespace action {

/// Everything that the music and practice panels ask of the world.
struct Music {
  /// Sound is about to be wanted, or is wanted no longer.
  struct Ready {
    bool wanted = false;
  };
  /// The muscles' sound, until the next of these.
  struct Sonify {
    Sonification method{};
    std::array<double, 2> muscles{};
  };
  /// Writes a performance into a new file in `folder`.
  struct Keep {
    std::shared_ptr<const Performance> performance;
    std::string title;
    std::string folder;
    bool as_wav = false;
  };

  std::variant<MidiMessage, Ready, Sonify, Keep> request;
};

}  // namespace action
}  // namespace hohoemi
