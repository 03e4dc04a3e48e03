#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/music/music_panels.h"
#include "core/music/performer.h"

namespace hohoemi::test {

/// A tune's text without its first line.
std::shared_ptr<const Score> tune_of(const std::string& lines);

/// A shelf with "Steps" (the melody C4 D4 E4 F4 alone), "Duet" (two bars of melody and bass) and the unplayable "Torn".
MusicSetup music_setup(Records music = {}, Records practice = {});

/// Feeds the motions, and lets the last step ring out.
Performance perform(Performer& performer, const std::vector<Motion>& motions);

struct HeardNote {
  int channel = 0;
  int key = 0;
  int velocity = 0;
  Time on{};
  Time off{};
};

/// In the order of their note-ons. Throws if time runs backward, or a note is doubled, never ended or never begun.
std::vector<HeardNote> notes_in(const Performance& performance);

/// The amplitude at `hertz` in interleaved stereo at 48 kHz, with the channels averaged, under a Hann window.
double amplitude_at(std::span<const float> stereo, double hertz);

double root_mean_square(std::span<const float> samples);

}  // namespace hohoemi::test
