#include "app/assistant/autostart.h"
#include "app/profile/imported_commands.h"
#include "app/setup/change_trial.h"
#include "app/setup/pages.h"
#include "app/setup/people.h"
#include "app/setup/pictures.h"
#include "core/strings.h"

namespace hohoemi::setup {
namespace {

class HomePage : public Page {
 public:
  explicit HomePage(Workbench& bench) : bench_(bench) {}

  void read_profile() override {
    has_previous_ = bench_.model() && bench_.profile().model(1);
    starts_itself_ = starts_with_desktop();
    has_unaccepted_ = !unaccepted_commands(bench_.profile()).empty();
  }

  void describe(Form& form) override {
    if (bench_.motions().empty() || bench_.source().empty()) {
      form.open(tr("Welcome to Hohoemi"),
                tr("With one small movement, such as of a cheek, the user can point, click, write and call for help."));
      offer(form, "settings",
            tr("Have the sensor and the user with you. You will be guided step by step, in about five minutes."),
            button(tr("Start set-up"), go(PageId::guide), Look::primary));
      offer(form, "keyboard", tr("No sensor yet? See how it works, with a key in place of the cheek."),
            button(tr("Try the demo"), [this] { bench_.outcome = Outcome::demo; }));
      offer(form, "drop", tr("Set up on another computer before? Bring a saved copy in."),
            button(tr("Bring a copy in"), go(PageId::people)));
      return;
    }
    form.open(tr("Ready to use"),
              tr("Person: {}. Motions: {}.", person_name(bench_.profile().path()), join(bench_.motions(), tr(", "))));
    if (has_unaccepted_) {
      form.body.banner(tr("Some shortcuts or programs from a copy do not work yet."), Look::notice,
                       {button(tr("Look at them"), go(PageId::people)).wide(230)});
    }
    offer(form, "power", tr("Close this window and show the user's panel."),
          button(
              tr("Start Hohoemi"), [this] { bench_.outcome = Outcome::run; }, Look::primary));
    if (bench_.model()) {
      offer(form, "check", tr("Has the sensor just been put on? A short check makes sure that every motion works."),
            button(tr("Check the motions"), go(PageId::check)));
    }
    offer(form, "settings", tr("Another sensor, other motions, or a change in what the user can do?"),
          button(tr("Set up again"), go(PageId::guide)));
    const auto choose_start = [this](int index) {
      start_with_desktop(index == 0, bench_.profile().path());
      read_profile();
    };
    const std::string question = tr("Start Hohoemi by itself whenever someone logs in here?");
    offer(form, "repeat", question,
          choice(question, {tr("Switched on"), tr("Switched off")}, starts_itself_ ? 0 : 1, choose_start));
    if (!has_previous_) return;
    offer(form, "undo", tr("Did it work better before the motions were last taught or checked?"),
          button(tr("Use the earlier motions"), [this] {
            try_previous_model(bench_.profile());
            bench_.reload();
          }));
  }

 private:
  std::function<void()> go(PageId page) {
    return [this, page] { bench_.page = page; };
  }

  static void offer(Form& form, const char* icon, std::string words, Element action) {
    form.body.card();
    form.body.add({badge(icon), text(std::move(words)), std::move(action).wide(230)});
    form.body.end_card();
  }

  Workbench& bench_;
  bool has_previous_ = false;
  bool starts_itself_ = false;
  bool has_unaccepted_ = false;
};

}  // namespace

bool offer_guide_first(Workbench& bench, Form& form) {
  if (!bench.motions().empty()) return false;
  form.body.banner(tr("No motions have been taught yet."), Look::plain,
                   {button(
                       tr("Start set-up"), [&bench] { bench.page = PageId::guide; }, Look::primary)});
  return true;
}

std::unique_ptr<Page> make_home_page(Workbench& bench) { return std::make_unique<HomePage>(bench); }

}  // namespace hohoemi::setup
