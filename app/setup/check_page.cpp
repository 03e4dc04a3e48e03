// The morning check. When the user has started it, nobody may be there to press a button, so every state ends by
// itself.
#include <future>

#include "app/setup/cue_session.h"
#include "app/setup/pages.h"
#include "app/setup/pictures.h"
#include "app/setup/rehearsal.h"

namespace hohoemi::setup {
namespace {

class CheckPage : public Page {
 public:
  explicit CheckPage(Workbench& bench) : bench_(bench) {}

  void enter() override {
    session_.reset();
    verdict_.reset();
    if (!alone()) return;
    start();
    if (!session_) conclude({true, std::nullopt, tr("There are no taught motions to check.")});
  }

  void tick() override {
    constexpr auto patience = 15s;
    if (verdict_ && alone() && SteadyClock::now() > since_ + (verdict_->ready ? 4s : 10s))
      bench_.outcome = Outcome::closed;
    if (work_.valid() && work_.wait_for(0s) == std::future_status::ready) take_verdict();
    if (!session_) return;
    const CueSession::State state = session_->tick();
    const auto& model = bench_.model();
    if (state == CueSession::State::done && model) {
      work_ = std::async(std::launch::async, morning_check, *model,
                         joined(session_->takes(), model->motions(), session_->format()));
      session_.reset();
    } else if (state != CueSession::State::recording &&
               (state != CueSession::State::waiting || SteadyClock::now() > since_ + patience)) {
      conclude({false, std::nullopt, tr("The sensor does not answer. Is it plugged in and switched on?")});
    }
  }

  void describe(Form& form) override {
    form.open(
        tr("Morning check"),
        tr("After the sensor is put on, the user makes each motion once, and Hohoemi adjusts to how it sits today."));
    if (session_) {
      session_->describe(form);
      form.foot.add({gap(), button(tr("Stop"), [this] { stop(); }).wide(200)});
    } else if (work_.valid()) {
      form.body.add(cue_card(tr("One moment"), "", Urgency::calm, {}));
    } else if (verdict_) {
      form.title = verdict_->ready ? tr("All is well") : tr("Please check the sensor");
      form.body.add(cue_card(form.title, "", verdict_->ready ? Urgency::calm : Urgency::soon, {}));
      form.body.banner(verdict_->advice, verdict_->ready ? Look::good : Look::notice);
      if (!alone()) form.foot.add({gap(), button(tr("Check again"), [this] { start(); }).wide(200)});
    } else if (!offer_guide_first(bench_, form)) {
      describe_start(form);
    }
  }

 private:
  bool alone() const { return bench_.wishes().check_only; }

  void describe_start(Form& form) {
    const auto& model = bench_.model();
    if (!model) {
      form.body.banner(tr("A switch needs no check."), Look::plain);
      return;
    }
    form.body.card();
    form.body.add({badge("check"),
                   text(tr("Turn the screen to the user. This takes {} seconds.",
                           (length_of(checking_cues(model->motions())) + 500ms) / 1s)),
                   button(
                       tr("Start the check"), [this] { start(); }, Look::primary)
                       .wide(200)});
    form.body.card();
    form.body.add(
        {badge("settings"), text(tr("The user can also start it alone: Adjust on the panel, then Morning check."))});
    form.body.end_card();
  }

  void start() {
    verdict_.reset();
    since_ = SteadyClock::now();
    if (const auto& model = bench_.model()) session_.emplace(bench_, bench_.source(), checking_cues(model->motions()));
  }

  void stop() {
    session_.reset();
    if (alone()) bench_.outcome = Outcome::closed;
  }

  void take_verdict() {
    try {
      const MorningVerdict verdict = work_.get();
      if (verdict.topped_up) bench_.profile().save_model(verdict.topped_up->to_bytes());
      bench_.reload();
      conclude(verdict);
    } catch (const std::exception& error) {
      conclude({false, std::nullopt, error.what()});
    }
  }

  void conclude(MorningVerdict verdict) {
    session_.reset();
    verdict_ = std::move(verdict);
    since_ = SteadyClock::now();
  }

  Workbench& bench_;
  std::optional<CueSession> session_;
  std::future<MorningVerdict> work_;
  std::optional<MorningVerdict> verdict_;
  SteadyClock::time_point since_;
};

}  // namespace

std::unique_ptr<Page> make_check_page(Workbench& bench) { return std::make_unique<CheckPage>(bench); }

}  // namespace hohoemi::setup
