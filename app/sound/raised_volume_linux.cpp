#include <pulse/pulseaudio.h>

#include <chrono>
#include <functional>
#include <optional>
#include <string>

#include "app/sound/raised_volume.h"

namespace hohoemi {
namespace {

struct SinkState {
  std::string name;
  pa_cvolume volume{};
  bool muted = false;
};

/// A short conversation with the sound server, which gives up after a few seconds.
class PulseLink {
 public:
  PulseLink() {
    if (pa_context_connect(context_.get(), nullptr, PA_CONTEXT_NOAUTOSPAWN, nullptr) < 0) return;
    run_while([this] { return !ready() && PA_CONTEXT_IS_GOOD(pa_context_get_state(context_.get())); });
  }

  std::optional<SinkState> sink(const std::string& name) {
    const auto note = [](pa_context* /*context*/, const pa_sink_info* info, int /*last*/, void* result) {
      if (info == nullptr) return;
      *static_cast<std::optional<SinkState>*>(result) = {info->name, info->volume, info->mute != 0};
    };
    std::optional<SinkState> found;
    if (ready()) finish(pa_context_get_sink_info_by_name(context_.get(), name.c_str(), note, &found));
    return found;
  }

  void set(const SinkState& sink) {
    finish(pa_context_set_sink_volume_by_name(context_.get(), sink.name.c_str(), &sink.volume, nullptr, nullptr));
    finish(pa_context_set_sink_mute_by_name(context_.get(), sink.name.c_str(), sink.muted ? 1 : 0, nullptr, nullptr));
  }

 private:
  bool ready() const { return pa_context_get_state(context_.get()) == PA_CONTEXT_READY; }

  void run_while(const std::function<bool()>& condition) {
    const auto limit = std::chrono::steady_clock::now() + std::chrono::seconds(4);
    while (condition() && std::chrono::steady_clock::now() < limit) {
      if (pa_mainloop_prepare(loop_.get(), 100'000) < 0 || pa_mainloop_poll(loop_.get()) < 0) return;
      pa_mainloop_dispatch(loop_.get());
    }
  }

  void finish(pa_operation* operation) {
    if (operation == nullptr) return;
    const auto running = [operation] { return pa_operation_get_state(operation) == PA_OPERATION_RUNNING; };
    run_while(running);
    if (running()) pa_operation_cancel(operation);
    pa_operation_unref(operation);
  }

  static void close(pa_context* context) {
    pa_context_disconnect(context);
    pa_context_unref(context);
  }

  std::unique_ptr<pa_mainloop, void (*)(pa_mainloop*)> loop_{pa_mainloop_new(), pa_mainloop_free};
  std::unique_ptr<pa_context, void (*)(pa_context*)> context_{
      pa_context_new(pa_mainloop_get_api(loop_.get()), "Hohoemi"), close};
};

}  // namespace

struct RaisedVolume::Change {
  SinkState before;
  pa_volume_t raised_to = 0;
};

RaisedVolume::RaisedVolume(int percent) {
  if (percent <= 0) return;
  PulseLink link;
  const std::optional<SinkState> before = link.sink("@DEFAULT_SINK@");
  if (!before) return;
  const pa_volume_t least = PA_VOLUME_NORM * percent / 100;
  SinkState raised{before->name, before->volume, false};
  if (pa_cvolume_max(&raised.volume) < least) {
    pa_cvolume_scale(&raised.volume, least);
  } else if (!before->muted) {
    return;
  }
  link.set(raised);
  change_ = std::make_unique<Change>(Change{*before, pa_cvolume_max(&raised.volume)});
}

RaisedVolume::~RaisedVolume() {
  if (!change_) return;
  PulseLink link;
  const std::optional<SinkState> now = link.sink(change_->before.name);
  if (now && !now->muted && pa_cvolume_max(&now->volume) == change_->raised_to) link.set(change_->before);
}

}  // namespace hohoemi
