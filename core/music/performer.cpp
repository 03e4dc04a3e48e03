#include "core/music/performer.h"

#include <algorithm>
#include <set>

namespace hohoemi {
namespace {

using MidiKind = MidiMessage::Kind;

/// Long enough to be heard, and the spacing of melody notes that are hurried.
constexpr Duration shortest_note = 45ms;

/// The share of its written length that a note keeps, for a hold of this share of the step. A muscle must let go before
/// it can begin again, so legato comes before the whole step is held.
double articulation(double held) { return held <= 0.5 ? held : std::min(1.0, 0.5 + (held - 0.5) / 0.6); }

double usual_velocity(const Score& score) {
  const bool has_melody = score.has(Part::melody);
  double sum = 0;
  double notes = 0;
  for (const Note& note : score.notes) {
    if (has_melody && score.part_of(note) != Part::melody) continue;
    sum += note.velocity;
    ++notes;
  }
  return std::max(1.0, sum / std::max(1.0, notes));
}

}  // namespace

Performer::Performer(std::shared_ptr<const Score> score, Casting casting)
    : score_(std::move(score)),
      casting_(std::move(casting)),
      steps_(steps_of(*score_, casting_.step)),
      channels_(output_channels(*score_)),
      usual_velocity_(usual_velocity(*score_)),
      pace_(60 / (score_->tempo * quarter_note)) {
  accompaniment_.set();
  for (const PartSet parts : casting_.motions) accompaniment_ &= ~parts;
}

Time Performer::time_of(Ticks place) const {
  return began_ + from_seconds(pace_ * static_cast<double>(std::max<Ticks>(0, place - step().start)));
}

Ticks Performer::position(Time now) const {
  if (played_ == 0) return step().start;
  return std::min<Ticks>(step().end, step().start + std::llround(to_seconds(now - began_) / pace_));
}

void Performer::feel(const MotionEvent& event) {
  advance(event.time);
  if (event.kind == MotionEvent::Kind::released && !released_) released_ = now_;
  const PartSet own = casting_.parts_of(event.motion);
  if (event.kind == MotionEvent::Kind::decided && own.any()) {
    const bool joins = joins_in(event);
    if (!joins && played_ == steps_.size()) return;
    volume_ = casting_.fixed_volume ? 0.6 : std::clamp(event.speed, 0.0, 1.0);
    if (!joins) begin_step(event);
    released_.reset();
    entered_ |= own;
    queue_notes(own, joins ? PartSet() : accompaniment_);
    catch_up();
  }
  advance(now_);
}

/// In an ensemble, a second player who comes soon after the first plays in the same step.
bool Performer::joins_in(const MotionEvent& event) const {
  return played_ > 0 && (entered_ & casting_.parts_of(event.motion)).none() &&
         event.onset - onset_ < (step_end() - began_) * 2 / 5;
}

void Performer::begin_step(const MotionEvent& event) {
  if (played_ > 0) follow_tempo(event.onset);
  settled_volume_ = played_ == 0 ? volume_ : (settled_volume_ + volume_) / 2;
  onset_ = event.onset;
  began_ = now_;
  entered_.reset();
  ++played_;
  for (Due& due : waiting_) {
    due.time = now_;
    // What the accompaniment still owes would smear the new harmony, so it passes softly.
    const bool owed = due.note != nullptr && !due.own && score_->part_of(*due.note) != Part::melody;
    if (owed) due.message.second = (due.message.second + 1) / 2;
  }
  if (!channels_ready_) set_up_channels();
  queue_changes();
}

/// Equations 6 and 7. One long gap is a rest for the player and keeps the tempo; two in a row are a slow tempo.
void Performer::follow_tempo(Time onset) {
  const Duration interval = onset - onset_;
  const Ticks length = step().end - step().start;
  const bool paused = interval > 2s && interval > 3 * (step_end() - began_);
  const bool is_upbeat = played_ == 1 && length < steps_[1].end - steps_[1].start;
  if (!is_upbeat && (!paused || paused_before_)) {
    const double beats = static_cast<double>(length) / static_cast<double>(step().beat);
    pace_ = std::clamp(to_seconds(interval) / beats, 0.02, 6.0) / static_cast<double>(step().beat);
  }
  paused_before_ = paused;
}

void Performer::set_up_channels() {
  channels_ready_ = true;
  std::bitset<midi_channels> done;
  for (std::size_t index = 0; index < channels_.size(); ++index) {
    const Voice& voice = score_->voices[index];
    const int channel = channels_[index];
    if (done.test(channel)) continue;
    done.set(channel);
    const auto chosen = channel == drum_channel ? std::nullopt : casting_.programs.at(static_cast<int>(voice.part));
    for (const MidiMessage& message : {MidiMessage{MidiKind::program, channel, chosen.value_or(voice.program)},
                                       MidiMessage{MidiKind::control, channel, midi_control::volume, 100},
                                       MidiMessage{MidiKind::control, channel, midi_control::expression, 127},
                                       MidiMessage{MidiKind::control, channel, midi_control::pan, 64},
                                       MidiMessage{MidiKind::control, channel, midi_control::reverb, 40},
                                       MidiMessage{MidiKind::bend, channel, 0, 64}}) {
      messages_.push_back({now_, message});
    }
  }
}

void Performer::queue_changes() {
  std::set<std::tuple<int, int, bool>> routes;  // From, to, and whether the player has chosen the instrument.
  for (std::size_t index = 0; index < channels_.size(); ++index) {
    const Voice& voice = score_->voices[index];
    routes.emplace(voice.channel, channels_[index], casting_.programs.at(static_cast<int>(voice.part)).has_value());
  }
  const std::vector<ChannelChange>& changes = score_->changes;
  for (; next_change_ < changes.size() && changes[next_change_].at + beat_slack < step().end; ++next_change_) {
    const auto& [at, message] = changes[next_change_];
    for (const auto& [from, to, chosen] : routes) {
      if (from != message.channel || (chosen && message.kind == MidiKind::program)) continue;
      waiting_.push_back({time_of(at), {message.kind, to, message.first, message.second}});
    }
  }
}

void Performer::queue_notes(PartSet own, PartSet others) {
  const auto first_from = [this](Ticks place) {
    return std::ranges::lower_bound(score_->notes, place - beat_slack, {}, &Note::start);
  };
  for (auto note = first_from(step().start), end = first_from(step().end); note != end; ++note) {
    const Part part = score_->part_of(*note);
    if (!contains(own | others, part)) continue;
    // Equation 8's volume, from soft but audible; the score's own balance and accents are kept around it.
    const double level = 36 + 88 * (contains(own, part) ? volume_ : settled_volume_);
    const int velocity = std::clamp<int>(std::lround(level * note->velocity / usual_velocity_), 1, 127);
    waiting_.push_back({std::max(now_, time_of(note->start)),
                        {MidiKind::note_on, channels_[note->voice], note->key, velocity},
                        &*note,
                        contains(own, part)});
  }
}

/// Spreads out the melody notes that an early beat has left over, and holds the new ones back behind them.
void Performer::catch_up() {
  const auto is_melody = [this](const Due& due) {
    return due.note != nullptr && score_->part_of(*due.note) == Part::melody;
  };
  const auto is_late = [&](const Due& due) { return is_melody(due) && due.note->start + beat_slack < step().start; };
  if (const auto late = std::ranges::count_if(waiting_, is_late); late > 0) {
    const Duration spacing = std::min<Duration>(shortest_note, (step_end() - began_) / (2 * late));
    const Due* last = nullptr;
    for (Due& due : waiting_) {
      if (!is_melody(due)) continue;
      if (last != nullptr) {
        const Duration written = from_seconds(pace_ * static_cast<double>(due.note->start - last->note->start));
        due.time = std::max(due.time, last->time + std::min(spacing, written));
      }
      last = &due;
    }
  }
  std::ranges::stable_sort(waiting_, {}, &Due::time);
}

Time Performer::ending(const Due& sounding) const {
  const Note& note = *sounding.note;
  const Ticks end = note.end() + (sounding.own ? 0 : note.pedalled);
  const Duration length = step_end() - began_;
  const Time written = std::min(time_of(end), step_end() + longest_hold);
  const Time held_out = std::max(written, began_ + longest_hold);
  Time off = written;
  if (end > step().end + 2 * beat_slack && played_ < steps_.size()) {
    // Tied into a step that may never come.
    off = std::max(step_end(), released_.value_or(began_ + longest_hold)) + std::clamp<Duration>(length, 400ms, 1500ms);
  } else if (sounding.own && end > step().start + 2 * beat_slack) {
    const Time from = time_of(note.start);
    const bool fills_step = written >= step_end() - length / 6;
    if (released_) {
      const double share = articulation(to_seconds(*released_ - began_) / to_seconds(std::max(length, 1us)));
      off = std::max(*released_, from + from_seconds(share * to_seconds(written - from)));
    } else if (fills_step) {
      off = held_out;
    }
  }
  return std::max({off, sounding.time + shortest_note, now_});
}

std::optional<Time> Performer::deadline() const {
  std::optional<Time> first;
  if (!waiting_.empty()) first = waiting_.front().time;
  for (const Due& sounding : sounding_) first = std::min(first.value_or(Time::max()), ending(sounding));
  return first;
}

void Performer::advance(Time to) {
  for (auto due = deadline(); due && *due <= to; due = deadline()) {
    now_ = std::max(now_, *due);
    for (std::size_t index = sounding_.size(); index-- > 0;) {
      if (ending(sounding_[index]) <= now_) stop(index);
    }
    for (; !waiting_.empty() && waiting_.front().time <= now_; waiting_.pop_front()) start(waiting_.front());
  }
  now_ = std::max(now_, to);
}

void Performer::start(Due due) {
  if (due.note != nullptr) {
    const auto same = std::ranges::find_if(sounding_, [&](const Due& other) {
      return other.message.channel == due.message.channel && other.message.first == due.message.first;
    });
    if (same != sounding_.end()) stop(same - sounding_.begin());
    sounding_.push_back(due);
  }
  messages_.push_back({now_, due.message});
}

void Performer::stop(std::size_t sounding) {
  const MidiMessage& on = sounding_[sounding].message;
  messages_.push_back({now_, {MidiKind::note_off, on.channel, on.first, 0}});
  sounding_.erase(sounding_.begin() + static_cast<std::ptrdiff_t>(sounding));
}

void Performer::silence(Time now) {
  advance(now);
  waiting_.clear();
  while (!sounding_.empty()) stop(sounding_.size() - 1);
  if (!released_) released_ = now_;
}

}  // namespace hohoemi
