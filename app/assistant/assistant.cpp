#include "app/assistant/assistant.h"

#include <algorithm>
#include <array>
#include <utility>

#include "app/assistant/assistant_settings.h"
#include "app/assistant/language.h"
#include "app/setup/sensor_loan.h"

namespace hohoemi {
namespace {

void hand_out_actions(ModeManager& engine, Output& output, ProfileKeeper& keeper,
                      const std::function<void(Action&)>& first = {}) {
  for (TimedAction& action : engine.take_actions()) {
    if (first) first(action.action);
    if (auto* change = std::get_if<action::Save>(&action.action)) {
      keeper.save(std::move(*change));
    } else {
      output.send(action, engine.session().settings());
    }
  }
}

/// The panel on which a new engine takes over from one that had been opened by `opening`.
std::string lasting_panel(const Command& opening) {
  const std::string panel = Command::parse(opening.argument).verb;
  // The others are in the middle of something that must not begin again unasked.
  constexpr std::array<std::string_view, 8> lasting{"text", "rest",      "call", "targets",
                                                    "keys", "shortcuts", "more", "music"};
  return std::ranges::count(lasting, panel) > 0 ? opening.argument : "pointer";
}

}  // namespace

Assistant::Assistant(Profile profile, RunWishes wishes, std::unique_ptr<Output> output, std::ostream& log)
    : wishes_(std::move(wishes)),
      log_(log),
      output_(std::move(output)),
      check_command_(morning_check_command(profile.path(), wishes_.source)) {
  Arrangement first = arrange(profile, wishes_);
  clock_ = RunClock();
  adopt(std::move(first));
  keeper_.emplace(
      std::move(profile),
      [this](const Profile& changed) {
        Arrangement next = arrange(changed, wishes_);
        const std::lock_guard lock(wake_mutex_);
        next_arrangement_ = std::move(next);
      },
      input_is_live_ && wishes_.backs_up);
  thread_ = std::jthread([this](const std::stop_token& stop) { work(stop); });
}

Assistant::~Assistant() {
  thread_ = {};
  engine_->release_all();
  dispatch();
  if (auto counts = usage_.take_save()) keeper_->save(std::move(*counts));
}

View Assistant::view() {
  const std::lock_guard lock(mutex_);
  step();
  View view = engine_->view();
  if (!signal_problem_.empty()) view.notice = signal_problem_;
  return view;
}

Settings Assistant::settings() {
  const std::lock_guard lock(mutex_);
  return engine_->session().settings();
}

void Assistant::answer_call() {
  const std::lock_guard lock(mutex_);
  engine_->set_calling(false);
  dispatch();
}

void Assistant::show_notice(const std::string& text) {
  const std::lock_guard lock(mutex_);
  tell(text);
}

Whereabouts Assistant::whereabouts() {
  const std::lock_guard lock(mutex_);
  return {lasting_panel(engine_->session().present_opening()), engine_->session().calling()};
}

bool Assistant::finished() {
  const std::lock_guard lock(mutex_);
  if (failure_) std::rethrow_exception(failure_);
  return ended_ && !engine_->session().has_waiting();
}

void Assistant::wake() {
  const std::lock_guard lock(wake_mutex_);
  has_news_ = true;
  woken_.notify_one();
}

void Assistant::work(const std::stop_token& stop) {
  constexpr Duration shortest_sleep = 2ms;  // A file's deadline may have to wait for the next chunk.
  while (!stop.stop_requested()) {
    std::unique_lock waking(wake_mutex_);
    has_news_ = false;
    auto next = std::exchange(next_arrangement_, {});
    waking.unlock();

    std::unique_lock lock(mutex_);
    if (next) adopt(std::move(*next));
    step();
    const Time now = clock_.now();
    const Time latest = now + (engine_->session().hands().gliding() ? 10ms : 100ms);
    const Time due = std::clamp(engine_->deadline().value_or(latest), now + shortest_sleep, latest);
    lock.unlock();

    waking.lock();
    woken_.wait_until(waking, stop, clock_.at(due), [this] { return has_news_; });
  }
}

void Assistant::adopt(Arrangement arrangement) {
  use_language(arrangement.settings.text(interface_language));
  ModeManager::Setup setup{arrangement.settings, std::move(arrangement.motions)};
  setup.first_panel = wishes_.first_panel;
  std::optional<Point> pointer;
  bool calling = wishes_.calling;
  if (engine_) {
    engine_->release_all();
    dispatch();
    const Session& session = engine_->session();
    output_->send({session.now(), action::WatchTargets{false}}, session.settings());
    setup.monitors = session.hands().monitors();
    setup.first_panel = lasting_panel(session.present_opening());
    setup.start = session.now();
    pointer = session.hands().pointer();
    calling = session.calling();
  } else {
    const OutputNews world = output_->poll();
    setup.monitors = world.monitors.value_or(setup.monitors);
    pointer = world.pointer;
  }
  engine_.emplace(std::move(setup), std::move(arrangement.panels));
  if (pointer) engine_->found_pointer_at(*pointer);
  if (calling) engine_->set_calling(true);

  // A file plays on with the recognizer that it began with.
  if (signal_ && (!input_is_live_ || !arrangement.input.live || arrangement.input.identity == input_identity_)) return;
  input_identity_ = arrangement.input.identity;
  input_is_live_ = arrangement.input.live;
  // Ending may have to wait for a port that is being opened.
  retiring_ = std::jthread([old = std::move(signal_)]() mutable { old.reset(); });
  if (input_is_live_) signal_problem_ = tr("Looking for the sensor…");
  signal_ =
      std::make_unique<SignalThread>(std::move(arrangement.input), arrangement.settings, clock_, [this] { wake(); });
}

void Assistant::step() {
  take_output_news();
  // Read before the news, so that the engine never runs past an event that is already known.
  const Time now = clock_.now();
  const SignalNews news = signal_->take();
  for (const MotionEvent& event : news.events) {
    engine_->feed(event);
    usage_.feel(event, engine_->session());
  }
  if (auto counts = usage_.take_due_save(now)) keeper_->save(std::move(*counts));
  if (news.reading) engine_->observe(*news.reading);
  engine_->advance(std::min(now, news.horizon));
  watch_signal(news);
  ended_ = news.ended;
  failure_ = news.failure;
  dispatch();
}

void Assistant::take_output_news() {
  OutputNews news = output_->poll();
  if (news.monitors) engine_->set_monitors(std::move(*news.monitors));
  if (news.pointer) engine_->found_pointer_at(*news.pointer);
  if (news.targets) engine_->set_targets(std::move(*news.targets));
  if (news.problem) tell(*news.problem);
  if (const auto problem = keeper_->take_problem()) tell(*problem);
}

void Assistant::watch_signal(const SignalNews& news) {
  const Session& session = engine_->session();
  if (news.interrupted) engine_->release_all();
  if (news.problem != signal_problem_) log_ << (news.problem.empty() ? tr("The sensor works.") : news.problem) << '\n';
  signal_problem_ = news.problem;
  if (signal_problem_.empty() || sensor_is_lent()) {
    signal_lost_at_.reset();
    if (std::exchange(rang_for_signal_, false)) engine_->set_calling(false);
    return;
  }
  const Time since = signal_lost_at_.value_or(session.now());
  signal_lost_at_ = since;
  const std::chrono::seconds patience(session.settings().number(sensor_alarm));
  if (patience > 0s && session.now() >= since + patience && !session.calling() && !rang_for_signal_) {
    rang_for_signal_ = true;
    engine_->set_calling(true);
  }
}

void Assistant::dispatch() {
  hand_out_actions(*engine_, *output_, *keeper_, [this](Action& action) {
    usage_.see(action);
    auto* launch = std::get_if<action::Launch>(&action);
    if (launch != nullptr && launch->arguments.front() == morning_check_program) launch->arguments = check_command_;
  });
}

void Assistant::tell(const std::string& problem) {
  log_ << problem << '\n';
  engine_->notice(problem);
}

void replay(Profile profile, Arrangement arrangement, const std::string& first_panel, Output& output) {
  MotionInput input(arrangement.input, arrangement.settings);
  ModeManager::Setup setup{arrangement.settings, arrangement.motions};
  setup.monitors = output.poll().monitors.value_or(setup.monitors);
  setup.first_panel = first_panel;
  ModeManager engine(std::move(setup), std::move(arrangement.panels));
  ProfileKeeper keeper(std::move(profile), {}, false);
  for (InputUpdate update; input.read(update);) {
    for (const MotionEvent& event : update.events) engine.feed(event);
    if (update.reading) engine.observe(*update.reading);
    engine.advance(update.end);
    hand_out_actions(engine, output, keeper);
  }
  while (engine.session().has_waiting()) engine.advance(engine.session().now() + 10ms);
  engine.release_all();
  hand_out_actions(engine, output, keeper);
}

}  // namespace hohoemi
