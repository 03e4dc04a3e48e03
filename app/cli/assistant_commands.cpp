#include <iostream>
#include <thread>

#include "app/assistant/assistant.h"
#include "app/assistant/assistant_settings.h"
#include "app/assistant/demonstration.h"
#include "app/assistant/stop_request.h"
#include "app/cli/commands.h"
#include "app/cli/person.h"
#include "app/cli/screen_option.h"
#include "app/cli/source_options.h"
#include "app/ui/panel_window.h"
#include "input/desktop/stand_in_keys.h"
#include "input/sources/simulated_source.h"

namespace hohoemi {
namespace {

std::unique_ptr<Output> open_output(const Invocation& invocation) {
  const std::string name = invocation.text("--output", "auto");
  const Rect screen = screen_of(invocation);
  return name == "json" ? make_json_output(std::cout, screen) : make_desktop_output(name, screen, std::cerr);
}

RunWishes wishes_of(const Invocation& invocation, const Person& person) {
  return {.source = invocation.text("--source"),
          .source_options = source_options(invocation),
          .untrained_motions = person.untrained_motions,
          .overrides = person.overrides,
          .first_panel = invocation.text("--panel", "pointer")};
}

void run_until_stopped(const Invocation& invocation, Profile profile, RunWishes wishes, const std::string& footer) {
  const bool headless = invocation.has("--headless");
  if (!headless && !display_available())
    throw Error(tr("There is no display for the panel. Add --headless to run without."));
  catch_stop_signals();
  Assistant assistant(std::move(profile), std::move(wishes), open_output(invocation), std::cerr);
  const auto finished = [&assistant] { return assistant.finished() || stop_requested(); };
  if (headless) {
    while (!finished()) std::this_thread::sleep_for(50ms);
    return;
  }
  show_panel({.view = [&assistant] { return assistant.view(); },
              .settings = [&assistant] { return assistant.settings(); },
              .finished = finished,
              .footer = footer,
              .answer_call = [&assistant] { assistant.answer_call(); },
              .quit = request_stop});
}

std::unique_ptr<Source> open_mask_on_keys() {
  return open_simulated_source([keys = std::make_shared<StandInKeys>()] {
    constexpr unsigned both_cheeks = StandInKeys::left | StandInKeys::right;
    const unsigned held = keys->held();
    return (held & StandInKeys::both) != 0 ? both_cheeks : held;
  });
}

void demo(const Invocation& invocation) {
  // Apart from the person's own profile, so that trying it out teaches that nothing.
  Person person = open_person(invocation, default_profile_path().replace_filename("demo.db"));
  if (!display_available()) {
    demonstrate(std::cout);
    return;
  }
  RunWishes wishes = wishes_of(invocation, person);
  const int motions = person.untrained_motions.value_or(1);
  wishes.source = "simulated";
  wishes.own_source = open_mask_on_keys;
  wishes.untrained_motions = motions;
  const std::string footer = motions == 1   ? tr("Demo: the F7 key is the cheek, and selects.")
                             : motions == 2 ? tr("Demo: F7 is the left cheek (next), F8 the right (select).")
                                            : tr("Demo: F7 left cheek (next), F8 right (select), F9 both (back).");
  std::cerr << footer << '\n';
  run_until_stopped(invocation, std::move(person.profile), std::move(wishes), footer);
}

void run(const Invocation& invocation) {
  screen_of(invocation);
  Person person = open_person(invocation);
  RunWishes wishes = wishes_of(invocation, person);
  const bool headless = invocation.has("--headless");
  if (wishes.source.empty() && person.settings.text(sensor_source).empty() && !headless) {
    std::cerr << tr("No sensor is set up yet, so this is the demo.") << '\n';
    demo(invocation);
    return;
  }
  if (headless && invocation.text("--output") == "json") {
    if (Arrangement arrangement = arrange(person.profile, wishes); !arrangement.input.live) {
      replay(std::move(person.profile), std::move(arrangement), wishes.first_panel, *open_output(invocation));
      return;
    }
  }
  run_until_stopped(invocation, std::move(person.profile), std::move(wishes), "");
}

}  // namespace

std::vector<CliCommand> assistant_commands() {
  const CliOption output{
      "--output", "Where the events go", CliOption::Kind::optional, {"auto", "uinput", "xtest", "sendinput", "json"}};
  const CliOption panel{"--panel", "The first panel", CliOption::Kind::optional, {"pointer", "text", "music"}};
  return {{"run", "Run the assistant", "hohoemi run --source serial:/dev/ttyACM0",
           with_source_options({{"--source", "The sensor or file; see docs/sensors.md"},
                                output,
                                panel,
                                {"--headless", "Show no panel", CliOption::Kind::flag},
                                screen_option()}),
           run},
          {"demo", "Try the assistant with keys for cheeks", "hohoemi demo --motions 2", {output, panel}, demo}};
}

}  // namespace hohoemi
