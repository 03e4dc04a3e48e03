#include "app/music/midi_port.h"

#include <RtMidi.h>

#include <algorithm>

#include "core/error.h"
#include "core/strings.h"
#include "core/translate.h"

namespace hohoemi {
namespace {

std::vector<std::string> port_names(RtMidiOut& out) {
  std::vector<std::string> names(out.getPortCount());
  for (unsigned port = 0; port < names.size(); ++port) names[port] = out.getPortName(port);
  return names;
}

}  // namespace

MidiPort::MidiPort(const std::string& name) {
  std::vector<RtMidi::Api> apis;
  RtMidi::getCompiledApi(apis);
  std::vector<std::string> seen;
  for (const RtMidi::Api api : apis) {
    try {
      out_ = std::make_unique<RtMidiOut>(api, "Hohoemi");
      const std::vector<std::string> names = port_names(*out_);
      for (unsigned port = 0; port < names.size(); ++port) {
        if (ascii_lower(names[port]).find(ascii_lower(name)) == std::string::npos) continue;
        out_->openPort(port, "Music");
        out_->setErrorCallback([](RtMidiError::Type, const std::string&, void*) {});  // `present` tells of a loss.
        name_ = names[port];
        return;
      }
      seen.insert(seen.end(), names.begin(), names.end());
    } catch (const RtMidiError&) {
      continue;  // This system is not running; another may be.
    }
  }
  throw Error(tr("There is no MIDI port \"{}\" (found: {}). Plug it in, or empty the setting music.port.", name,
                 seen.empty() ? "–" : join(seen, ", ")));
}

MidiPort::~MidiPort() {
  for (int channel = 0; channel < midi_channels; ++channel) {
    send({MidiMessage::Kind::control, channel, midi_control::all_notes_off});
  }
}

void MidiPort::send(const MidiMessage& message) {
  const std::vector<unsigned char> bytes = message.bytes();
  out_->sendMessage(&bytes);
}

bool MidiPort::present() const { return std::ranges::count(port_names(*out_), name_) > 0; }

}  // namespace hohoemi
