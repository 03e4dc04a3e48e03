#pragma once

#include <memory>
#include <optional>
#include <string>

#include "app/sound/sound_settings.h"
#include "app/sound/worker.h"

namespace hohoemi {

/// The scan tick and the alarm, on the default sound device, or else on the display's bell. The device is open only
/// while it is needed. No call blocks or throws, even if the sound server hangs. Safe from any thread.
class Tones {
 public:
  Tones();

  void tick();

  /// While it rings, a device that is missing or lost is looked for again and again, and the loudspeaker is
  /// unmuted and turned up to `least_volume`, the value of `call.volume`.
  void alarm(bool ringing, int least_volume = Settings().number(call_volume));

  /// Why there is no sound, translated, once.
  std::optional<std::string> take_problem() { return device_worker_.take_problem(); }

 private:
  struct Sound;
  class Device;

  std::shared_ptr<Sound> sound_;
  SoundWorker device_worker_;
  SoundWorker bell_worker_;  ///< Apart, so that the bell rings while the sound server hangs.
};

}  // namespace hohoemi
