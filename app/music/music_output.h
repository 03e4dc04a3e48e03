#pragma once

#include <deque>
#include <future>
#include <memory>
#include <optional>
#include <string>

#include "app/sound/worker.h"
#include "core/music/music_action.h"
#include "core/settings.h"

namespace hohoemi {

/// Carries out action::Music: on the loudspeaker or a MIDI port, which are open only while a panel wants them and are
/// looked for again when lost, and into files. No call blocks or throws; one thread calls at a time.
class MusicOutput {
 public:
  MusicOutput();

  /// Waits for the files that are being saved.
  ~MusicOutput();

  void send(const action::Music& music, const Settings& settings);

  /// Call it whenever a panel opens. If the last one never closed, because its engine was replaced, its sounds end.
  void end_orphans(const Settings& settings);

  /// Why there is no sound, or how a saving went; translated, once.
  std::optional<std::string> take_notice();

 private:
  struct Shared;
  class Devices;

  void play(const MidiMessage& message);
  void keep(const action::Music::Keep& wanted, const Settings& settings);

  std::shared_ptr<Shared> shared_;
  bool wanted_ = false;
  SoundWorker worker_;
  std::deque<std::future<std::string>> savings_;
};

}  // namespace hohoemi
