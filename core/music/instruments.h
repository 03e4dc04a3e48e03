#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

#include "core/translate.h"

namespace hohoemi {

struct Instrument {
  std::string_view key;    ///< As in tunes and settings.
  std::string_view label;  ///< English, marked with N_.
  int program = 0;         ///< General MIDI, counted from 0.
};

/// Those that the panel offers.
inline constexpr std::array instruments{
    Instrument{"piano", N_("Piano"), 0},      Instrument{"flute", N_("Flute"), 73},
    Instrument{"violin", N_("Violin"), 40},   Instrument{"clarinet", N_("Clarinet"), 71},
    Instrument{"trumpet", N_("Trumpet"), 56}, Instrument{"vibraphone", N_("Vibraphone"), 11},
    Instrument{"guitar", N_("Guitar"), 24},   Instrument{"harp", N_("Harp"), 46},
    Instrument{"koto", N_("Koto"), 107},      Instrument{"shakuhachi", N_("Shakuhachi"), 77},
    Instrument{"strings", N_("Strings"), 48}, Instrument{"organ", N_("Organ"), 19},
    Instrument{"cello", N_("Cello"), 42},     Instrument{"bass", N_("Plucked bass"), 32},
    Instrument{"marimba", N_("Marimba"), 12}};

/// The same keys after `score`, which leaves the choice to the score.
inline constexpr std::string_view instrument_choices =
    "score piano flute violin clarinet trumpet vibraphone guitar harp koto shakuhachi strings organ cello bass marimba";

inline std::optional<Instrument> instrument_named(std::string_view key) {
  const auto found = std::ranges::find(instruments, key, &Instrument::key);
  return found == instruments.end() ? std::nullopt : std::optional(*found);
}

}  // namespace hohoemi
