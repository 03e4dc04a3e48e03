#include "app/assistant/demonstration.h"

#include "app/assistant/folders.h"
#include "core/control/pointing_user.h"
#include "core/control/standard_panels.h"
#include "core/recognition/training.h"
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

std::vector<MotionEvent> events_through_mask(const Motion& motion, SimulatedMask& mask, Recognizer& recognizer) {
  constexpr Duration relaxing = 300ms;
  SampleBlock block{.channels = mask.format().channels};
  mask.advance(motion.onset, block);
  mask.hold(cheeks_of(motion.motion));
  mask.advance(motion.release, block);
  mask.hold({});
  mask.advance(motion.release + relaxing, block);
  std::vector<MotionEvent> events;
  recognizer.feed(block, events);
  return events;
}

void demonstrate(std::ostream& out) {
  out << tr("There is no display, so a simulated user shows Hohoemi. With one cheek, they click the button\n"
            "around {}, {} and write 天気 (weather).",
            demonstrated_button.centre().x, demonstrated_button.centre().y)
      << "\n\n";
  ModeManager engine = demonstration_engine();
  SimulatedMask mask({.seed = 2});
  Recognizer recognizer(train(simulated_training(1), Sensor::piezo).model, Settings(), mask.format());
  const auto sensing = [&](const Motion& motion) { return events_through_mask(motion, mask, recognizer); };
  PointingUser pointing(engine, 2, sensing);
  pointing.click(demonstrated_button);
  SimulatedUser writing(engine, {}, sensing);
  writing.select({"open", "text"});
  for (const char* label : {"て", "天気"}) writing.select([label](const Cell& cell) { return cell.label == label; });
  writing.select({"send", ""});

  for (const auto& [time, action] : engine.take_actions()) {
    if (const std::string story = story_of(action); !story.empty()) {
      out << fmt::format("{:6.1f} s  {}\n", to_seconds(time), story);
    }
  }
  const std::size_t motions = pointing.motions().size() + writing.motions().size();
  out << '\n' << tr("That took {} motions, each recognised from the simulated mask's signal.", motions) << '\n';
}

}  // namespace hohoemi
