#include <algorithm>
#include <iostream>

#include "app/assistant/folders.h"
#include "app/cli/commands.h"
#include "app/cli/person.h"
#include "app/cli/source_options.h"
#include "app/music/music_files.h"
#include "core/control/mode_manager.h"
#include "core/music/beat_detector.h"
#include "core/music/music_settings.h"
#include "core/music/parts.h"
#include "core/music/performer.h"
#include "core/recognition/recognizer.h"
#include "core/strings.h"
#include "input/sources/recording_file.h"

namespace hohoemi {
namespace {

/// A file, or else the name of a tune that comes with the program.
Score score_named(const std::string& name) {
  const std::filesystem::path tune = share_folder() / "tunes" / (name + ".tune");
  std::error_code failure;
  const bool built_in = !std::filesystem::exists(name, failure) && std::filesystem::exists(tune, failure);
  return load_score(built_in ? tune : std::filesystem::path(name));
}

/// The ending of `--out`, in lower case, which must be one of `allowed`.
std::string output_kind(const Invocation& invocation, const std::vector<std::string>& allowed) {
  std::string ending = ascii_lower(std::filesystem::path(invocation.text("--out")).extension().string());
  if (std::ranges::count(allowed, ending) > 0) return ending;
  throw UsageError(tr("--out must end in one of: {}.", join(allowed, ", ")));
}

void refuse_to_overwrite(const Invocation& invocation, const std::string& input) {
  std::error_code failure;
  if (std::filesystem::equivalent(invocation.text("--out"), input, failure)) {
    throw Error(tr("--out would replace {}, which is being read. Name another file.", input));
  }
}

/// Plays until the score or the source ends, and lets the last step ring out.
void play_source(Source& source, std::optional<BeatDetector>& detector, Performer& performer) {
  SourceChunk chunk;
  for (bool more = true; more && !performer.finished();) {
    more = source.read(chunk);
    if (!more) chunk = {chunk.end};
    if (detector) detector->feed(chunk.samples.values, chunk.events);
    if (detector && !more) detector->finish(chunk.events);
    for (MotionEvent event : chunk.events) {
      // A list says when each motion began, so nothing need wait for its decision.
      if (!detector && event.kind == MotionEvent::Kind::decided) event.time = event.onset;
      performer.feel(event);
    }
    if (detector || source.live()) performer.advance(chunk.end);
  }
  while (const auto due = performer.deadline()) performer.advance(*due);
}

void describe_voices(const Score& score) {
  for (std::size_t index = 0; index < score.voices.size(); ++index) {
    const Voice& voice = score.voices[index];
    std::cerr << fmt::format("{:2} {:6} {}\n", index + 1, part_key(voice.part), voice.name);
  }
}

void perform_command(const Invocation& invocation) {
  const bool as_wav = output_kind(invocation, {".mid", ".midi", ".wav"}) == ".wav";
  SourceOptions options = source_options(invocation);
  Person person = open_person(invocation);
  Settings& settings = person.settings;
  if (invocation.has("--step")) settings.set(music_step, invocation.text("--step"));
  if (invocation.has("--part")) settings.set(music_part, invocation.text("--part"));
  refuse_to_overwrite(invocation, invocation.text("SCORE"));
  const auto score = std::make_shared<Score>(score_named(invocation.text("SCORE")));
  if (invocation.has("--parts")) assign_parts(*score, invocation.text("--parts"));

  const std::optional<std::string> model_bytes = person.profile.model();
  const auto model = model_bytes ? std::optional(Model::from_bytes(*model_bytes)) : std::nullopt;
  options.motions = model && !person.untrained_motions
                        ? role_names(*model, settings)
                        : numbered_motions(person.untrained_motions.value_or(settings.number(music_motion)));
  const auto source = open_source(invocation.text("--source"), options);
  std::optional<BeatDetector> detector;
  if (const auto format = source->format()) {
    if (!model) throw Error(tr("Samples can play only once motions have been taught. Run `hohoemi train` first."));
    detector.emplace(*model, settings, *format);
  }
  Performer performer(score, casting_for(*score, settings, static_cast<int>(options.motions.size())));
  play_source(*source, detector, performer);
  if (as_wav) {
    save_wav(performer.take_messages(), settings, invocation.text("--out"));
  } else {
    save_midi(performer.take_messages(), score->title, invocation.text("--out"));
  }
  describe_voices(*score);
  std::cerr << tr("{}: played {} of {} steps.", score->title, performer.steps_played(), performer.steps().size())
            << '\n';
}

void sonify_command(const Invocation& invocation) {
  output_kind(invocation, {".wav"});
  const SourceOptions options = source_options(invocation);
  const Person person = open_person(invocation);
  refuse_to_overwrite(invocation, invocation.text("FILE"));
  const Sonification method = sonification_named(invocation.text("--method", person.settings.text(music_sonification)));
  save_sonification(read_recording(invocation.text("FILE"), options), method, invocation.text("--out"));
}

}  // namespace

std::vector<CliCommand> music_commands() {
  using Kind = CliOption::Kind;
  return {{"perform", tr("Play a score with the motions of a source, into a MIDI or WAV file."),
           "hohoemi perform sakura --source motions:beats.csv --out sakura.wav",
           with_source_options(
               {{"SCORE", tr("A MIDI file, a tune file, or the name of a built-in tune."), Kind::required},
                {"--source", tr("Where the motions come from, such as motions:FILE or file:FILE."), Kind::required},
                {"--out", tr("The .mid or .wav file to write."), Kind::required},
                {"--step", tr("How much one motion plays."), Kind::optional, split(music_step.choices, ' ')},
                {"--part", tr("The part that the player takes."), Kind::optional, split(music_part.choices, ' ')},
                {"--parts", tr("The part of each voice, such as melody,chord,bass, in place of those found.")}}),
           perform_command},
          {"sonify", tr("Make the muscle activity in a recording audible."),
           "hohoemi sonify arm.csv --method loudness --out arm.wav",
           with_source_options({{"FILE", tr("The recording."), Kind::required},
                                {"--method", tr("How muscle activity is made audible."), Kind::optional,
                                 split(music_sonification.choices, ' ')},
                                {"--out", tr("The .wav file to write."), Kind::required}}),
           sonify_command}};
}

}  // namespace hohoemi
