#include "tests/support/action_words.h"

#include "core/strings.h"

namespace hohoemi::test {
namespace {

struct ActionWords {
  std::string operator()(const action::Button& press) const {
    const char* other = press.button == MouseButton::middle ? "middle" : "right";
    return std::string(press.down ? "press " : "release ") + (press.button == MouseButton::left ? "left" : other);
  }
  std::string operator()(const action::Key& key) const { return (key.down ? "down " : "up ") + key.key; }
  std::string operator()(const action::Text& text) const { return "text " + text.text; }
  std::string operator()(const action::Scroll& turn) const {
    return "scroll " + std::to_string(turn.dx) + ' ' + std::to_string(turn.dy);
  }
  std::string operator()(const action::Launch& launch) const { return "launch " + join(launch.arguments, "|"); }
  std::string operator()(const action::Browse& page) const { return std::string(trim("browse " + page.address)); }
  std::string operator()(const action::Speak& speech) const { return "speak " + speech.text; }
  std::string operator()(const action::Call& call) const { return call.ringing ? "alarm on" : "alarm off"; }
  std::string operator()(const action::Save& save) const {
    return save.kind == setting_records ? "saved " + save.key + ' ' + save.value.value_or("") : "";
  }
  std::string operator()(const action::Music& music) const {
    if (const auto* keep = std::get_if<action::Music::Keep>(&music.request))
      return keep->as_wav ? "keep wav" : "keep midi";
    const auto* note = std::get_if<MidiMessage>(&music.request);
    if (note == nullptr || note->channel == drum_channel) return "";
    if (note->kind == MidiMessage::Kind::note_off) return "note-off " + std::to_string(note->first);
    return note->kind == MidiMessage::Kind::note_on ? "note " + std::to_string(note->first) : "";
  }
  template <typename Other>
  std::string operator()(const Other& /*other*/) const {
    return "";
  }
};

}  // namespace

std::string action_words(const Action& action) { return std::visit(ActionWords(), action); }

}  // namespace hohoemi::test
