#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/motion.h"

namespace hohoemi {

/// The tasks of Takeda 2009, section 4, and the three speeds of Shima 2012.
enum class Task { tempo, duration, dynamics, speed };

std::string_view task_key(Task task);
std::optional<Task> task_named(std::string_view key);
std::string task_label(Task task);  ///< Translated.

/// A task at one of its targets: beats a minute, milliseconds, or the index of a dynamic or a speed.
struct Exercise {
  Task task = Task::tempo;
  int target = 0;

  std::string key() const;    ///< Such as "tempo 120".
  std::string label() const;  ///< Of the target, translated.
};

std::vector<Exercise> exercises_of(Task task);

/// The exercise whose key this is, if there is one.
std::optional<Exercise> exercise_named(std::string_view key);

/// The band of a volume from 0 to 1: ppp is 0 and fff 7.
int dynamic_of(double volume);
std::string_view dynamic_name(int dynamic);

/// The range of volumes or speeds that a dynamics or speed exercise asks for.
std::pair<double, double> band_of(const Exercise& exercise);

/// P_error of equations 9 and 10, in percent.
double percent_error(double target, double played);

/// One set of five trials.
class PracticeSet {
 public:
  static constexpr std::size_t trials = 5;

  explicit PracticeSet(Exercise exercise) : exercise_(exercise) {}

  /// Takes the events of the motion that is practised. Returns whether a trial has just been scored.
  bool feel(const MotionEvent& event);

  const Exercise& exercise() const { return exercise_; }
  bool complete() const { return played_.size() == trials; }

  /// Of each trial so far, in the target's unit; volumes and speeds from 0 to 1.
  const std::vector<double>& played() const { return played_; }

  /// P_error of one trial. A volume or a speed has none inside its band, and outside it the distance from the band.
  double error_of(double played) const;

  /// The mean over the trials so far.
  double error() const;

  /// When the motion that is held began to sound.
  std::optional<Time> held_since() const { return held_since_; }

 private:
  Exercise exercise_;
  std::vector<double> played_;
  std::optional<Time> last_onset_;
  std::optional<Time> held_since_;
};

/// The kind of the records that hold a PracticeRecord under each exercise's key.
inline constexpr std::string_view practice_records = "practice";

/// Errors in tenths of a percent.
struct PracticeRecord {
  static constexpr std::size_t kept = 30;

  int best = 0;
  std::vector<int> recent;  ///< Oldest first; empty if it was never practised.

  /// What is not in format 1 counts as never practised.
  static PracticeRecord from_text(std::string_view text);
  std::string text() const;

  void add(double percent);
};

}  // namespace hohoemi
