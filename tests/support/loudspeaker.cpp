#include "tests/support/loudspeaker.h"

#include <cstring>
#include <stdexcept>

namespace hohoemi::test {

Environment Loudspeaker::environment() const {
  return {{"PULSE_SERVER", "unix:" + home_ / "sound"},
          {"PULSE_COOKIE", home_ / "cookie"},
          {"ALSA_CONFIG_PATH", home_.write("no-cards.conf", "")}};
}

void Loudspeaker::start() {
  Environment own = environment();
  for (const char* name : {"HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME"}) own[name] = home_.path().string();
  own.insert({{"DBUS_SESSION_BUS_ADDRESS", "unix:path=" + home_ / "no-bus"}, {"DISPLAY", ""}});
  recorder_.reset();
  server_.emplace(
      std::vector<std::string>{"pulseaudio", "-n", "--exit-idle-time=-1", "--use-pid-file=no", "--disable-shm", "-L",
                               "module-null-sink sink_name=room rate=48000 norewinds=1", "-L",
                               "module-native-protocol-unix auth-anonymous=1 socket=" + home_ / "sound"},
      own);
  if (!eventually([&] { return run_program({"pactl", "info"}, own).status == 0; }))
    throw std::runtime_error(server_->err());
  recorder_.emplace(std::vector<std::string>{"parec", "-d", "room.monitor", "--format=float32ne", "--channels=2",
                                             "--rate=48000", "--latency-msec=50"},
                    own);
  if (!eventually([&] { return !sound().empty(); })) throw std::runtime_error("Nothing is recorded.");
}

std::vector<float> Loudspeaker::sound() const {
  const std::string bytes = recorder_ ? recorder_->out() : "";
  std::vector<float> samples(bytes.size() / sizeof(float));
  if (!samples.empty()) std::memcpy(samples.data(), bytes.data(), samples.size() * sizeof(float));
  return samples;
}

}  // namespace hohoemi::test
