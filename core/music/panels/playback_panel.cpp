// Plays the latest performance again, until it ends or any motion stops it.
#include <set>

#include "core/control/panels/panels.h"
#include "core/music/panels/music_room.h"

namespace hohoemi {
namespace {

class PlaybackPanel : public SoundingPanel {
 public:
  using SoundingPanel::SoundingPanel;

  std::string_view name() const override { return "playback"; }

  Board board(const Session& /*session*/) const override {
    return BoardBuilder(tr("Listen"), tr("Any motion stops it."))
        .singles({shown_cell(room().performance_title, "music", true)})
        .displayed();
  }

  bool feel(const MotionEvent& event, Session& session) override {
    return event.kind == MotionEvent::Kind::decided && session.run({"open", "music"});
  }

  std::optional<Time> deadline(const Session& /*session*/) const override {
    return next_ < room().performance.size() ? std::optional(start_ + room().performance[next_].time) : std::nullopt;
  }

  bool advance(Session& session) override {
    const Performance& performance = room().performance;
    for (; next_ < performance.size() && start_ + performance[next_].time <= session.now(); ++next_) {
      const MidiMessage& message = performance[next_].message;
      if (message.kind == MidiMessage::Kind::note_on) sounding_.emplace(message.channel, message.first);
      if (message.kind == MidiMessage::Kind::note_off) sounding_.erase({message.channel, message.first});
      emit_midi(session, message);
    }
    return next_ == performance.size() && session.run({"open", "music"});
  }

 private:
  void open(std::string_view /*argument*/, Session& session) override {
    start_ = session.now() + 700ms;
    next_ = 0;
  }

  void close(Session& session) override {
    for (const auto& [channel, key] : sounding_) emit_midi(session, {MidiMessage::Kind::note_off, channel, key});
    sounding_.clear();
  }

  Time start_{};
  std::size_t next_ = 0;
  std::set<std::pair<int, int>> sounding_;
};

}  // namespace

std::unique_ptr<Panel> make_playback_panel(SharedRoom room) { return std::make_unique<PlaybackPanel>(std::move(room)); }

}  // namespace hohoemi
