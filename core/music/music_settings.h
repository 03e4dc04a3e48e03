#pragma once

#include <array>

#include "core/motion.h"
#include "core/music/instruments.h"
#include "core/settings.h"

namespace hohoemi {

inline constexpr Setting music_part =
    choice_setting("music.part", "melody chord bass rhythm all", N_("The part that the player takes."));
inline constexpr Setting music_step = choice_setting("music.step", "beat half bar", N_("How much one motion plays."));
inline constexpr Setting music_motion =
    number_setting("music.motion", "1", 1, max_motions, N_("The motion that plays music: 1 is m1."));
inline constexpr Setting music_ensemble =
    flag_setting("music.ensemble", false, N_("Each motion plays a part of its own."));
inline constexpr Setting music_melody_instrument =
    choice_setting("music.melody_instrument", instrument_choices, N_("The instrument of the melody."));
inline constexpr Setting music_chord_instrument =
    choice_setting("music.chord_instrument", instrument_choices, N_("The instrument of the chords."));
inline constexpr Setting music_bass_instrument =
    choice_setting("music.bass_instrument", instrument_choices, N_("The instrument of the bass."));
inline constexpr Setting music_dynamics =
    choice_setting("music.dynamics", "both slope rise fixed",
                   N_("What sets the volume: the onset's slope, its rise time, the mean of both, or nothing."));
inline constexpr Setting music_sensitivity = number_setting(
    "music.sensitivity", "5", 1, 9, N_("Higher starts a beat sooner; lower lets fewer stray movements play."));
inline constexpr Setting music_pause = number_setting(
    "music.pause_ms", "4000", 2000, 20000, N_("Keeping still this long pauses the music and shows its menu."));
inline constexpr Setting music_sonification =
    choice_setting("music.sonification", "loudness pitch timbre", N_("How muscle activity is made audible."));
inline constexpr Setting music_port =
    text_setting("music.port", "", N_("Part of the name of a MIDI port to play on; empty uses the built-in sounds."));
inline constexpr Setting music_soundfont =
    text_setting("music.soundfont", "", N_("A SoundFont file for the built-in sounds; empty uses the system's."));
inline constexpr Setting music_folder = text_setting(
    "music.folder", "", N_("The folder of added tunes and saved performances; empty is `music` beside the profile."));

/// By Part; the rhythm keeps its drums.
inline constexpr std::array music_instruments{&music_melody_instrument, &music_chord_instrument,
                                              &music_bass_instrument};

inline constexpr std::array music_settings{&music_part,
                                           &music_step,
                                           &music_motion,
                                           &music_ensemble,
                                           &music_melody_instrument,
                                           &music_chord_instrument,
                                           &music_bass_instrument,
                                           &music_dynamics,
                                           &music_sensitivity,
                                           &music_pause,
                                           &music_sonification,
                                           &music_port,
                                           &music_soundfont,
                                           &music_folder};

}  // namespace hohoemi
