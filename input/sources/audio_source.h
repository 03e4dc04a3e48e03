#pragma once

#include <memory>
#include <mutex>
#include <string_view>

#include "input/sources/source.h"

namespace hohoemi {

/// Hold this while listing or opening sound devices: RtAudio 5 keeps PulseAudio's list in one unguarded global.
inline std::mutex sound_devices_mutex;

/// Stops the system's library from printing its own complaints about every device that it fails to find.
void silence_sound_library();

/// A sound input, brought down to about 2 kHz, in the counts of a 16-bit converter as a WAV file of it would be.
/// `device` is its name or a part of it; empty for the system's choice.
std::unique_ptr<Source> open_audio_source(std::string_view device, const SourceOptions& options);

}  // namespace hohoemi
