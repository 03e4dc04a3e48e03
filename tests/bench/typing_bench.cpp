// What forgiving slips saves, in the simulated typist's own seconds and motions. See docs/text.md.

#include <benchmark/benchmark.h>

#include <random>

#include "tests/textentry/text_rig.h"
#include "textentry/typist/simulated_typist.h"

namespace hohoemi::test {
namespace {

constexpr std::size_t sentence_count = 80;
constexpr int seed_count = 2;

struct Effort {
  double seconds = 0;
  double motions = 0;
  double exact = 0;  ///< In percent.
};

/// For one sentence, on average. The typist hits a neighbouring cell one time in `one_in`, or never if that is 0.
Effort effort_of(const TextSetup& setup, unsigned one_in, int keys_past_slip) {
  const Language language = setup.language == "ja" ? Language::japanese : Language::english;
  const auto sentences = practice_sentences(setup.language, sentence_count);
  const int seeds = one_in == 0 ? 1 : seed_count;
  const double share = 1.0 / (seeds * sentences.size());
  Effort effort;
  for (int seed = 1; seed <= seeds; ++seed) {
    TextRig rig(setup);
    std::mt19937 random;
    TypistHabits habits{.keys_past_slip = keys_past_slip};
    if (one_in > 0) habits.slip = [&] { return random() % one_in != 0 ? 0 : random() % 2 == 0 ? -1 : 1; };
    for (std::size_t i = 0; i < sentences.size(); ++i) {
      random.seed(seed * sentence_count + i);  // So that the runs that are compared slip at the same selections.
      type_sentence(rig.user, language, sentences[i].reading, sentences[i].text, habits);
      if (ascii_lower(join(rig.sent(), "")) == sentences[i].text) effort.exact += 100 * share;
    }
    effort.seconds += to_seconds(rig.user.now()) * share;
    effort.motions += rig.user.motions().size() * share;
  }
  return effort;
}

void slips(benchmark::State& state, const char* language, const char* layout) {
  const TextSetup forgiving{language, layout};
  const TextSetup strict{.language = language, .layout = layout, .forgives = false};
  while (state.KeepRunning()) {
    const Effort without = effort_of(strict, 10, 0);
    const Effort with = effort_of(forgiving, 10, 0);
    const Effort trusting = effort_of(forgiving, 10, 1);
    state.counters = {{"faultless_s", effort_of(forgiving, 0, 0).seconds},
                      {"strict_s", without.seconds},
                      {"forgiving_s", with.seconds},
                      {"trusting_s", trusting.seconds},
                      {"time_ratio", with.seconds / without.seconds},
                      {"motion_ratio", with.motions / without.motions},
                      {"exact", std::min({without.exact, with.exact, trusting.exact})}};
  }
}

BENCHMARK_CAPTURE(slips, ja_quick, "ja", "quick")->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(slips, ja_classic, "ja", "classic")->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(slips, en_quick, "en", "quick")->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(slips, en_classic, "en", "classic")->Iterations(1)->Unit(benchmark::kSecond);

}  // namespace
}  // namespace hohoemi::test

BENCHMARK_MAIN();
