#include "core/music/practice.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/strings.h"
#include "core/translate.h"

namespace hohoemi {
namespace {

constexpr std::array all_tasks{Task::tempo, Task::duration, Task::dynamics, Task::speed};

/// Where Takeda's eight dynamics begin on the volume V, from 0 to 100.
constexpr std::array dynamic_starts{0, 14, 26, 38, 50, 62, 74, 86, 101};

std::vector<int> targets_of(Task task) {
  if (task == Task::tempo) return {40, 80, 120, 160, 200, 240, 280, 320};
  if (task == Task::duration) return {100, 200, 500, 1000, 2000, 3000, 4000, 5000};
  if (task == Task::dynamics) return {0, 1, 2, 3, 4, 5, 6, 7};
  return {0, 1, 2};
}

}  // namespace

std::string_view task_key(Task task) {
  constexpr std::array<std::string_view, all_tasks.size()> keys{"tempo", "duration", "dynamics", "speed"};
  return keys.at(static_cast<std::size_t>(task));
}

std::optional<Task> task_named(std::string_view key) {
  const auto found = std::ranges::find(all_tasks, key, task_key);
  return found == all_tasks.end() ? std::nullopt : std::optional(*found);
}

std::string task_label(Task task) {
  constexpr std::array labels{N_("Tempo"), N_("Note length"), N_("Dynamics"), N_("Three speeds")};
  return tr(labels.at(static_cast<std::size_t>(task)));
}

std::string Exercise::key() const { return fmt::format("{} {}", task_key(task), target); }

std::string Exercise::label() const {
  constexpr std::array speeds{N_("Slowly"), N_("Moderately"), N_("Quickly")};
  if (task == Task::tempo) return fmt::format("{} bpm", target);
  if (task == Task::duration) return tr("{:g} s", target / 1000.0);
  return task == Task::dynamics ? std::string(dynamic_name(target)) : tr(speeds.at(target));
}

std::vector<Exercise> exercises_of(Task task) {
  std::vector<Exercise> exercises;
  for (const int target : targets_of(task)) exercises.push_back({task, target});
  return exercises;
}

std::optional<Exercise> exercise_named(std::string_view key) {
  for (const Task task : all_tasks) {
    for (const Exercise& exercise : exercises_of(task)) {
      if (exercise.key() == key) return exercise;
    }
  }
  return std::nullopt;
}

int dynamic_of(double volume) {
  const auto after = std::ranges::upper_bound(dynamic_starts, 100 * std::clamp(volume, 0.0, 1.0) + 1e-9);
  return static_cast<int>(after - dynamic_starts.begin()) - 1;
}

std::string_view dynamic_name(int dynamic) {
  constexpr std::array<std::string_view, 8> names{"ppp", "pp", "p", "mp", "mf", "f", "ff", "fff"};
  return names.at(dynamic);
}

std::pair<double, double> band_of(const Exercise& exercise) {
  constexpr std::array speed_starts{0.0, 0.33, 0.67, 1.0};
  const int index = exercise.target;
  if (exercise.task == Task::speed) return {speed_starts.at(index), speed_starts.at(index + 1)};
  return {dynamic_starts.at(index) / 100.0, std::min(1.0, dynamic_starts.at(index + 1) / 100.0)};
}

double percent_error(double target, double played) { return std::abs(target - played) / target * 100; }

bool PracticeSet::feel(const MotionEvent& event) {
  const std::size_t before = played_.size();
  if (complete()) return false;
  if (event.kind == MotionEvent::Kind::decided) {
    if (exercise_.task == Task::dynamics || exercise_.task == Task::speed) played_.push_back(event.speed);
    if (exercise_.task == Task::tempo && last_onset_ && event.onset > *last_onset_) {
      played_.push_back(60 / to_seconds(event.onset - *last_onset_));
    }
    held_since_ = last_onset_ = event.onset;
  } else if (event.kind == MotionEvent::Kind::released && held_since_) {
    if (exercise_.task == Task::duration) played_.push_back(1000 * to_seconds(event.time - *held_since_));
    held_since_.reset();
  }
  return played_.size() > before;
}

double PracticeSet::error_of(double played) const {
  if (exercise_.task == Task::tempo || exercise_.task == Task::duration) return percent_error(exercise_.target, played);
  const auto [low, high] = band_of(exercise_);
  return 100 * std::abs(played - std::clamp(played, low, high));
}

double PracticeSet::error() const {
  double sum = 0;
  for (const double value : played_) sum += error_of(value);
  return sum / std::max<double>(1, std::ssize(played_));
}

PracticeRecord PracticeRecord::from_text(std::string_view text) {
  std::vector<int> numbers;
  for (const std::string& word : split(text, ' ')) numbers.push_back(to_int(word).value_or(-1));
  if (numbers.size() < 3 || numbers.front() != 1 || std::ranges::min(numbers) < 0) return {};
  return {numbers[1], {numbers.begin() + 2, numbers.end()}};
}

std::string PracticeRecord::text() const {
  std::string text = fmt::format("1 {}", best);
  for (const int error : recent) text += fmt::format(" {}", error);
  return text;
}

void PracticeRecord::add(double percent) {
  const auto tenths = static_cast<int>(std::lround(10 * std::min(percent, 9999.0)));
  best = recent.empty() ? tenths : std::min(best, tenths);
  recent.push_back(tenths);
  if (recent.size() > kept) recent.erase(recent.begin());
}

}  // namespace hohoemi
