// The audio path, under replacements of the allocator and the locks that count their calls. They stand in for those of
// every library in the program, FluidSynth and GLib included.
#include <dlfcn.h>
#include <gtest/gtest.h>
#include <pthread.h>

#include "app/music/live_mixer.h"
#include "app/music/music_files.h"
#include "app/music/reverb.h"
#include "tests/support/beating.h"
#include "tests/support/files.h"
#include "tests/support/music.h"

namespace {

thread_local long forbidden_calls = 0;

template <typename Argument>
int count_and_call(const char* name, Argument* argument) {
  ++forbidden_calls;
  return reinterpret_cast<int (*)(Argument*)>(dlsym(RTLD_NEXT, name))(argument);
}

}  // namespace

// NOLINTBEGIN(readability-identifier-naming,readability-inconsistent-declaration-parameter-name): glibc's own names.
extern "C" {
void* __libc_malloc(std::size_t size);
void* __libc_calloc(std::size_t count, std::size_t size);
void* __libc_realloc(void* block, std::size_t size);
void* __libc_memalign(std::size_t alignment, std::size_t size);
void __libc_free(void* block);

void* malloc(std::size_t size) noexcept { return ++forbidden_calls, __libc_malloc(size); }
void* calloc(std::size_t count, std::size_t size) noexcept { return ++forbidden_calls, __libc_calloc(count, size); }
void* realloc(void* block, std::size_t size) noexcept { return ++forbidden_calls, __libc_realloc(block, size); }
void* memalign(std::size_t alignment, std::size_t size) noexcept {
  return ++forbidden_calls, __libc_memalign(alignment, size);
}
void free(void* block) noexcept { ++forbidden_calls, __libc_free(block); }
int pthread_mutex_lock(pthread_mutex_t* mutex) noexcept { return count_and_call("pthread_mutex_lock", mutex); }
void g_mutex_lock(void* mutex) { count_and_call("g_mutex_lock", mutex); }
void g_rec_mutex_lock(void* mutex) { count_and_call("g_rec_mutex_lock", mutex); }
}
// NOLINTEND(readability-identifier-naming,readability-inconsistent-declaration-parameter-name)

namespace hohoemi::test {
namespace {

using Buffer = std::array<float, 2 * std::size_t{LiveMixer::buffer_frames}>;
constexpr Duration buffer_length = Duration(1s) * LiveMixer::buffer_frames / music_rate;
static_assert(buffer_length <= 10ms);

TEST(LiveMixer, PlaysAWholeTuneWithoutALockOrAnAllocation) {
  const auto score = std::make_shared<const Score>(load_score(built_share_folder() / "tunes" / "ode_to_joy.tune"));
  Performer performer(score, casting_for(*score, {}, 1));
  const Performance performance = perform(performer, beats(64, 150ms, 100ms, 1));
  forbidden_calls = 0;
  LiveMixer mixer(find_soundfont({}));
  EXPECT_GT(forbidden_calls, 1000) << "The count misses what FluidSynth does when it loads.";

  Buffer buffer{};
  double loudest = 0;
  forbidden_calls = 0;
  auto next = performance.begin();
  for (Time now{}; next != performance.end(); now += buffer_length) {
    for (; next != performance.end() && next->time <= now; ++next) mixer.send(next->message);
    if (now > 8s) mixer.sonify(Sonification::timbre, {0.5, 0.5});
    mixer.render(buffer);
    if (now < 8s) loudest = std::max(loudest, root_mean_square(buffer));
  }
  EXPECT_EQ(forbidden_calls, 0);
  EXPECT_GT(loudest, 0.05);
}

TEST(LiveMixer, TheHallEchoesAndDiesAway) {
  std::vector<float> sound(2 * 48000UL * 2);
  sound[0] = sound[1] = 1;
  Reverb().add_to(sound);
  const auto tenth = [&](std::size_t index) { return root_mean_square(std::span(sound).subspan(9600 * index, 9600)); };
  EXPECT_GT(tenth(1), 1e-4);
  EXPECT_GT(tenth(6), tenth(1) / 100);
  EXPECT_LT(tenth(15), tenth(1) / 1000);
}

TEST(LiveMixer, ANoteWhoseEndDidNotFitIntoTheQueueEndsAnyway) {
  LiveMixer mixer(find_soundfont({}));
  Buffer buffer{};
  const auto loudness_after = [&](Duration wait) {
    for (; wait > 0s; wait -= buffer_length) mixer.render(buffer);
    return root_mean_square(buffer);
  };
  mixer.send({MidiMessage::Kind::program, 0, 19});
  mixer.send({MidiMessage::Kind::note_on, 0, 69, 100});
  EXPECT_GT(loudness_after(3s), 0.01);
  for (int flood = 0; flood < 5000; ++flood) mixer.send({MidiMessage::Kind::control, 1, midi_control::pan, 64});
  mixer.send({MidiMessage::Kind::note_off, 0, 69});
  EXPECT_LT(loudness_after(4s), 0.0001);
}

}  // namespace
}  // namespace hohoemi::test
