#include <alsa/asoundlib.h>

#include "input/sources/audio_source.h"

namespace hohoemi {

void silence_sound_library() {
  struct Quiet {
    static void handler(const char* /*file*/, int /*line*/, const char* /*function*/, int /*error*/,
                        const char* /*format*/, ...) {}
  };
  snd_lib_error_set_handler(Quiet::handler);
}

}  // namespace hohoemi
