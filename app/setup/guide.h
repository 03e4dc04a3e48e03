#pragma once

#include "app/setup/cue_recorder.h"
#include "app/setup/pages.h"
#include "app/setup/rehearsal.h"
#include "core/recognition/training.h"

namespace hohoemi::setup {

enum class Step { sensor, motions, record, results, speed, practice };

struct Learnt {
  Training training;
  Rehearsal rehearsal;
};

/// What the guided set-up has gathered so far. None of it reaches the profile before the last step.
struct Guide {
  Workbench& bench;
  Step step = Step::sensor;
  std::string source;  ///< Empty until a sensor has given a signal and was accepted.
  Sensor sensor = Sensor::piezo;
  SignalFormat format;
  std::vector<std::string> motions;
  std::vector<Take> takes;
  std::vector<std::string> to_redo;  ///< Their takes stay until new ones are whole.
  bool redo_everyday = false;
  std::optional<Learnt> learnt;  ///< From the present takes and motions.
  std::optional<Duration> scan_step;

  bool has_takes_of(const std::string& motion) const;
  bool can_go_to(Step wanted) const;

  /// The buttons that lead on. `next` is empty while it cannot be done.
  void describe_foot(Form& form, Step back, const std::string& label, const std::function<void()>& next);
};

std::unique_ptr<Page> make_sensor_step(Guide& guide);
std::unique_ptr<Page> make_motions_step(Guide& guide);
std::unique_ptr<Page> make_record_step(Guide& guide);
std::unique_ptr<Page> make_results_step(Guide& guide);
std::unique_ptr<Page> make_speed_step(Guide& guide);
std::unique_ptr<Page> make_practice_step(Guide& guide);

}  // namespace hohoemi::setup
