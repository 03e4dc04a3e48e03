#include "core/music/pictures.h"

#include <algorithm>
#include <cmath>

#include "core/translate.h"

namespace hohoemi {
namespace {

using Ink = Shape::Ink;

int part_of_width(double share, int width) {
  return static_cast<int>(std::lround(std::clamp(share, 0.0, 1.0) * width));
}

void add_bar(Picture& picture, const Rect& area, double share) {
  picture.push_back(box_shape(area, Ink::faint));
  picture.push_back(box_shape({area.x, area.y, part_of_width(share, area.width), area.height}, Ink::own));
}

/// Time runs to the right and pitch upward; the drums have a row of their own at the bottom.
class Roll {
 public:
  static constexpr Rect area{0, 0, picture_area.width, 190};

  Roll(const Performer& performer, Ticks position) : performer_(performer), position_(position) {
    const Step& step = performer.steps()[std::max<std::size_t>(performer.steps_played(), 1) - 1];
    span_ = 10 * step.beat;
    if (performer.casting().step == StepSize::bar) span_ = std::max(span_, 3 * (step.end - step.start));
    for (const Note& note : performer.score().notes) {
      if (is_drum(note)) continue;
      lowest_ = std::min(lowest_, note.key);
      highest_ = std::max(highest_, note.key);
    }
  }

  int x_of(Ticks place) const {
    return static_cast<int>(
        std::clamp<Ticks>(area.width / 5 + (place - position_) * area.width / span_, 0, area.width));
  }

  void add_steps(Picture& picture) const {
    const std::vector<Step>& steps = performer_.steps();
    if (const std::size_t next = performer_.steps_played(); next < steps.size()) {
      const int left = x_of(steps[next].start);
      picture.push_back(box_shape({left, 0, x_of(steps[next].end) - left, area.height}, Ink::glow));
    }
    for (auto step = std::ranges::lower_bound(steps, position_ - span_ / 5, {}, &Step::start);
         step != steps.end() && x_of(step->start) < area.width; ++step) {
      picture.push_back(box_shape({x_of(step->start), 0, step->opens_bar ? 3 : 1, area.height}, Ink::faint, 0));
    }
  }

  void add_notes(Picture& picture, bool players) const {
    constexpr std::size_t most_shapes = 600;
    PartSet played;
    for (const PartSet parts : performer_.casting().motions) played |= parts;
    const Score& score = performer_.score();
    const std::size_t limit = picture.size() + most_shapes;
    for (auto note = std::ranges::lower_bound(score.notes, position_ - 2 * span_, {}, &Note::start);
         note != score.notes.end() && x_of(note->start) < area.width && picture.size() < limit; ++note) {
      if (contains(played, score.part_of(*note)) != players || x_of(note->end()) == 0) continue;
      const int left = x_of(note->start) + 1;
      const int width = is_drum(*note) ? 7 : std::max(4, x_of(note->end()) - left - 1);
      const int height = players ? 11 : 4;
      const int y = is_drum(*note) ? 182 : 165 - (note->key - lowest_) * 155 / std::max(12, highest_ - lowest_);
      const bool sounds = note->start < position_ && position_ < note->end();
      const Rect box = intersection({left, y - height / 2, width, height}, area);
      picture.push_back(box_shape(box, !players ? Ink::quiet : Ink::own, 4));
      if (players && sounds) picture.push_back(box_shape(box.grown(-2), Ink::lit));
    }
  }

 private:
  bool is_drum(const Note& note) const { return performer_.score().voices[note.voice].channel == drum_channel; }

  const Performer& performer_;
  Ticks position_;
  Ticks span_;
  int lowest_ = 127;
  int highest_ = 0;
};

std::string trial_text(const PracticeSet& set, double played) {
  const Task task = set.exercise().task;
  if (task == Task::tempo) return fmt::format("{:.0f}", played);
  if (task == Task::duration) return tr("{:.2f} s", played / 1000);
  return task == Task::dynamics ? std::string(dynamic_name(dynamic_of(played))) : fmt::format("{:.0f}%", 100 * played);
}

}  // namespace

Picture score_picture(const Performer& performer, Time now) {
  const Ticks position = performer.position(now);
  const Roll roll(performer, position);
  Picture picture;
  roll.add_steps(picture);
  roll.add_notes(picture, false);
  roll.add_notes(picture, true);
  picture.push_back(box_shape({roll.x_of(position) - 1, 0, 2, Roll::area.height}, Ink::plain, 0));
  picture.push_back(text_shape(fmt::format("{:.0f} bpm", performer.tempo()), {0, 198, 130, 34}));
  picture.push_back(text_shape(std::string(dynamic_name(dynamic_of(performer.volume()))), {150, 198, 56, 34}));
  add_bar(picture, {210, 208, 170, 14}, performer.volume());
  picture.push_back(text_shape(fmt::format("{} / {}", performer.steps_played(), performer.steps().size()),
                               {400, 198, 128, 34}, Ink::quiet));
  return picture;
}

Picture practice_picture(const PracticeSet& set, Time now, Duration since) {
  constexpr Rect bar{24, 76, 480, 48};
  const Exercise& exercise = set.exercise();
  Picture picture{text_shape(exercise.label(), {0, 8, picture_area.width, 48}, Ink::plain, 34)};
  const auto add_mark = [&](double share) {
    picture.push_back(
        box_shape({bar.x + part_of_width(share, bar.width) - 3, bar.y - 10, 6, bar.height + 20}, Ink::plain));
  };
  if (exercise.task == Task::tempo) {
    add_bar(picture, bar, std::fmod(to_seconds(since) * exercise.target / 60, 1.0));
    add_mark(1);
  } else if (exercise.task == Task::duration) {
    constexpr double stop = 0.75;
    const double last = set.played().empty() ? 0 : set.played().back();
    const auto held_since = set.held_since();
    add_bar(picture, bar, stop * (held_since ? 1000 * to_seconds(now - *held_since) : last) / exercise.target);
    add_mark(stop);
  } else {
    const auto [low, high] = band_of(exercise);
    picture.push_back(box_shape(bar, Ink::faint));
    picture.push_back(box_shape(
        {bar.x + part_of_width(low, bar.width), bar.y, part_of_width(high - low, bar.width), bar.height}, Ink::lit));
    if (!set.played().empty()) add_mark(set.played().back());
  }
  for (std::size_t trial = 0; trial < PracticeSet::trials; ++trial) {
    const Rect place{bar.x + 97 * static_cast<int>(trial), 160, 91, 56};
    const bool done = trial < set.played().size();
    picture.push_back(box_shape(place, done ? Ink::glow : Ink::faint, 8));
    if (done) picture.push_back(text_shape(trial_text(set, set.played()[trial]), place));
  }
  return picture;
}

Picture muscles_picture(const Muscles& muscles) {
  Picture picture;
  for (int muscle = 0; muscle < std::ssize(muscles); ++muscle) {
    picture.push_back(text_shape(muscle == 0 ? "A" : "B", {10, 50 + 86 * muscle, 50, 48}, Ink::plain, 34));
    add_bar(picture, {70, 50 + 86 * muscle, 434, 48}, muscles.at(muscle));
  }
  return picture;
}

}  // namespace hohoemi
