#include "tests/support/music.h"

#include <complex>
#include <map>
#include <numbers>
#include <numeric>
#include <stdexcept>

#include "core/music/tune_text.h"

namespace hohoemi::test {

std::shared_ptr<const Score> tune_of(const std::string& lines) {
  return std::make_shared<const Score>(read_tune("hohoemi tune 1\n" + lines, "test.tune"));
}

MusicSetup music_setup(Records music, Records practice) {
  static const auto tunes = std::make_shared<const std::vector<Tune>>(
      std::vector<Tune>{{"steps", "Steps", tune_of("melody: C4 D4 E4 F4")},
                        {"duet", "Duet", tune_of("melody: G4 A4 B4 C5 | % |\nbass: C3 D3 E3 F3 | % |")},
                        {"torn", "Torn", nullptr, "torn.mid is cut short."}});
  return {[] { return Tunes(tunes); }, "music", numbered_motions(max_motions), std::move(music), std::move(practice)};
}

Performance perform(Performer& performer, const std::vector<Motion>& motions) {
  for (const Motion& motion : motions) {
    for (const MotionEvent& event : events_of(motion)) performer.feel(event);
  }
  while (const auto due = performer.deadline()) performer.advance(*due);
  return performer.take_messages();
}

std::vector<HeardNote> notes_in(const Performance& performance) {
  std::vector<HeardNote> notes;
  std::map<std::pair<int, int>, std::size_t> sounding;
  Time last{};
  for (const auto& [time, message] : performance) {
    if (time < std::exchange(last, time)) throw std::runtime_error("time runs backward");
    const std::pair key{message.channel, message.first};
    if (message.kind == MidiMessage::Kind::note_on) {
      if (!sounding.emplace(key, notes.size()).second) throw std::runtime_error("a note is doubled");
      notes.push_back({message.channel, message.first, message.second, time});
    } else if (message.kind == MidiMessage::Kind::note_off) {
      notes[sounding.at(key)].off = time;
      sounding.erase(key);
    }
  }
  if (!sounding.empty()) throw std::runtime_error("a note is left hanging");
  return notes;
}

double amplitude_at(std::span<const float> stereo, double hertz) {
  const double frames = static_cast<double>(stereo.size()) / 2;
  std::complex<double> sum;
  for (std::size_t i = 0; i + 1 < stereo.size(); i += 2) {
    const double frame = static_cast<double>(i) / 2;
    const double window = 1 - std::cos(2 * std::numbers::pi * frame / frames);
    sum += window * (stereo[i] + stereo[i + 1]) * std::polar(1.0, 2 * std::numbers::pi * hertz * frame / 48000);
  }
  return std::abs(sum) / frames;
}

double root_mean_square(std::span<const float> samples) {
  return std::sqrt(std::inner_product(samples.begin(), samples.end(), samples.begin(), 0.0) /
                   static_cast<double>(samples.size()));
}

}  // namespace hohoemi::test
