#include "app/assistant/demonstration.h"

#include "app/assistant/folders.h"
#include "core/control/pointing_user.h"
#include "core/control/standard_panels.h"
#include "core/recognition/recognizer.h"
#include "core/recognition/training.h"
#include "core/signal/simulated_mask.h"
#include "textentry/text_panel.h"

namespace hohoemi {
namespace {

constexpr Rect demonstrated_button{600, 300, 80, 40};

ModeManager demonstration_engine() {
  Panels panels = standard_panels({});
  panels.push_back(
      make_text_panel(share_folder() / "dictionaries", [](std::string_view /*kind*/) { return Records(); }));
  return {{.motions = numbered_motions(1)}, std::move(panels)};
}

std::vector<Motion> rehearsed_motions() {
  ModeManager engine = demonstration_engine();
  PointingUser pointing(engine);
  pointing.click(demonstrated_button);
  SimulatedUser writing(engine);
  writing.select({"open", "text"});
  for (const char* label : {"て", "天気"}) writing.select([label](const Cell& cell) { return cell.label == label; });
  writing.select([](const Cell& cell) { return cell.icon == "send"; });
  std::vector<Motion> motions = pointing.motions();
  motions.insert(motions.end(), writing.motions().begin(), writing.motions().end());
  return motions;
}

std::string story_of(const Action& action) {
  if (const auto* move = std::get_if<action::Move>(&action))
    return tr("the pointer moves to {}, {}", move->to.x, move->to.y);
  if (const auto* press = std::get_if<action::Button>(&action)) return press->down ? tr("a click") : "";
  if (const auto* key = std::get_if<action::Key>(&action)) return key->down ? tr("the key {}", key->key) : "";
  if (const auto* text = std::get_if<action::Text>(&action)) return tr("the text {} is sent", text->text);
  if (const auto* panel = std::get_if<action::Panel>(&action)) return tr("the panel \"{}\" opens", panel->name);
  return "";
}

}  // namespace

void demonstrate(std::ostream& out) {
  out << tr("There is no display, so a simulated user shows Hohoemi. With one cheek, they click the button\n"
            "around {}, {} and write 天気 (weather).",
            demonstrated_button.centre().x, demonstrated_button.centre().y)
      << "\n\n";
  const Training training = train(simulated_training(1), Sensor::piezo);
  SimulatedMask mask({.seed = 2});
  SampleBlock samples{.channels = mask.format().channels};
  const std::vector<Motion> motions = rehearsed_motions();
  for (const Motion& motion : motions) {
    mask.advance(motion.onset, samples);
    mask.hold(cheeks_of(motion.motion));
    mask.advance(motion.release, samples);
    mask.hold({});
  }
  mask.advance(mask.time() + 1s, samples);

  std::vector<MotionEvent> events;
  Recognizer(training.model, Settings(), mask.format()).feed(samples, events);
  ModeManager engine = demonstration_engine();
  int recognised = 0;
  for (const MotionEvent& event : events) {
    engine.feed(event);
    recognised += event.kind == MotionEvent::Kind::decided ? 1 : 0;
  }
  engine.advance(mask.time());
  for (const auto& [time, action] : engine.take_actions()) {
    if (const std::string story = story_of(action); !story.empty()) {
      out << fmt::format("{:6.1f} s  {}\n", to_seconds(time), story);
    }
  }
  out << '\n'
      << tr("{} motions were made, and {} recognised in {} samples.", motions.size(), recognised, samples.size())
      << '\n';
}

}  // namespace hohoemi
