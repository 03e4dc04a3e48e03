#include <fmt/core.h>

#include <algorithm>
#include <iostream>

#include "app/cli/commands.h"
#include "app/cli/person.h"
#include "app/cli/source_options.h"
#include "core/recognition/recognizer.h"
#include "core/recognition/training.h"
#include "input/sources/csv_text.h"
#include "input/sources/motion_list.h"
#include "input/sources/recording_file.h"

namespace hohoemi {
namespace {

Model trained_model(const Person& person) {
  const std::optional<std::string> bytes = person.profile.model();
  if (!bytes) {
    throw Error(tr("{}: no motions have been trained yet. Run `hohoemi train` or `hohoemi setup` first.",
                   person.profile.path().string()));
  }
  return Model::from_bytes(*bytes);
}

/// Runs `work`, and names the file in its errors.
template <typename Work>
auto about_file(const std::string& file, const Work& work) {
  try {
    return work();
  } catch (const Error& error) {
    throw Error(file + ": " + error.what());
  }
}

void train_command(const Invocation& invocation) {
  const bool topping_up = invocation.has("--top-up");
  if (!topping_up && !invocation.has("--sensor")) throw UsageError(tr("Say --sensor emg or --sensor piezo."));
  const Sensor sensor = invocation.text("--sensor") == "piezo" ? Sensor::piezo : Sensor::emg;
  const std::string method_name = invocation.text("--method");
  const Method method = method_name == "svm" ? Method::svm : method_name == "llgmn" ? Method::llgmn : Method::automatic;

  Person person = open_person(invocation);
  const std::optional<Model> before = topping_up ? std::optional(trained_model(person)) : std::nullopt;
  if (before && ((invocation.has("--sensor") && sensor != before->sensor()) ||
                 (invocation.has("--method") && method != before->method()))) {
    throw Error(
        tr("A top-up keeps the sensor and the method of the trained model. Leave out --sensor and --method, or "
           "train without --top-up."));
  }
  const std::string file = invocation.text("FILE");
  std::vector<std::string> reading_notes;
  const Recording recording = read_recording(file, source_options(invocation), &reading_notes);
  for (const std::string& note : reading_notes) std::cerr << note << '\n';
  const Training training =
      about_file(file, [&] { return before ? top_up(*before, recording) : train(recording, sensor, method); });
  person.profile.save_model(training.model.to_bytes());
  std::cout << training.report.text();
}

void print_motions(const std::vector<MotionEvent>& events, const std::vector<std::string>& names, Time& decided) {
  for (const MotionEvent& event : events) {
    if (event.kind == MotionEvent::Kind::decided) decided = event.time;
    if (event.kind != MotionEvent::Kind::released) continue;
    std::cout << motion_list_row({event.onset, decided, event.time, event.motion, event.speed, event.strength}, names);
  }
}

void classify_motions(RecordingReader& reader, Recognizer& recognizer, const std::vector<std::string>& names) {
  std::cout << motion_list_header;
  std::vector<MotionEvent> events;
  Time decided{};
  for (LabelledBlock block; reader.read(block); events.clear()) {
    recognizer.feed(block.samples, events);
    print_motions(events, names, decided);
  }
  recognizer.finish(events);
  print_motions(events, names, decided);
}

void classify_frames(RecordingReader& reader, Recognizer& recognizer, const std::vector<std::string>& names,
                     bool with_angle) {
  std::cout << (with_angle ? "t,motion,angle\n" : "t,motion\n");
  const double rate = reader.format().rate;
  const std::int64_t hop = std::max<std::int64_t>(1, std::llround(rate / 40));
  std::vector<MotionEvent> events;
  std::int64_t sample = 0;
  for (LabelledBlock block; reader.read(block); events.clear()) {
    for (std::size_t i = 0; i < block.samples.size(); ++i, ++sample) {
      recognizer.feed(block.samples[i], events);
      if ((sample + 1) % hop != 0) continue;
      const int guess = recognizer.reading().guess;
      std::cout << fmt::format("{:.4f},{}", static_cast<double>(sample) / rate,
                               guess < 0 ? "rest" : csv_cell(names[guess]))
                << (with_angle ? fmt::format(",{:.3f}\n", recognizer.angle()) : "\n");
    }
  }
}

void classify_command(const Invocation& invocation) {
  const Person person = open_person(invocation);
  const Model model = trained_model(person);
  const std::string file = invocation.text("FILE");
  RecordingReader reader(file, source_options(invocation));
  Recognizer recognizer = about_file(file, [&] { return Recognizer(model, person.settings, reader.format()); });
  const std::vector<std::string> names = role_names(model, person.settings);
  if (invocation.has("--frames") || invocation.has("--angle")) {
    classify_frames(reader, recognizer, names, invocation.has("--angle"));
  } else {
    classify_motions(reader, recognizer, names);
  }
}

}  // namespace

std::vector<CliCommand> recognition_commands() {
  using Kind = CliOption::Kind;
  return {
      {"train", "Learn the motions in a labelled recording, and say how well each is told apart",
       "hohoemi train cheeks.csv --sensor piezo",
       with_source_options(
           {{"FILE", "The recording, with a label column", Kind::required},
            {"--sensor", "The kind of sensor", Kind::optional, {"emg", "piezo"}},
            {"--method", "auto is the best; the others are the papers'", Kind::optional, {"auto", "llgmn", "svm"}},
            {"--top-up", "Adapt the trained model from one repetition of each motion", Kind::flag}}),
       train_command},
      {"classify", "Print the motions that the trained model finds in a recording", "hohoemi classify today.csv",
       with_source_options({{"FILE", "The recording", Kind::required},
                            {"--frames", "Print the best guess 40 times a second instead", Kind::flag},
                            {"--angle", "As --frames, with the proportional joint angle from 0 to 1", Kind::flag}}),
       classify_command},
  };
}

}  // namespace hohoemi
