#pragma once

#include <memory>
#include <string>

#include "core/music/midi_message.h"

class RtMidiOut;

namespace hohoemi {

/// An outside instrument. All its notes are ended when this goes.
class MidiPort {
 public:
  /// The first port whose name holds `name`, in any letter case. Throws an Error that lists the ports if there is none.
  explicit MidiPort(const std::string& name);
  MidiPort(const MidiPort&) = delete;
  MidiPort& operator=(const MidiPort&) = delete;
  ~MidiPort();

  void send(const MidiMessage& message);

  /// Whether the port is still there.
  bool present() const;

 private:
  std::unique_ptr<RtMidiOut> out_;
  std::string name_;
};

}  // namespace hohoemi
