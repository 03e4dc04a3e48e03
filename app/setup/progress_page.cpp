#include <array>
#include <fstream>

#include "app/setup/pages.h"
#include "app/setup/pictures.h"
#include "app/setup/usage.h"
#include "core/error.h"

namespace hohoemi::setup {
namespace {

class ProgressPage : public Page {
 public:
  explicit ProgressPage(Workbench& bench) : bench_(bench) {}

  void read_profile() override {
    days_ = usage_by_day(bench_.profile().records(usage_records));
    dates_.clear();
    for (int ago = spans.at(span_) - 1; ago >= 0; --ago) dates_.push_back(date_days_ago(ago));
  }

  void describe(Form& form) override {
    form.open(tr("Progress"), "");
    if (days_.empty() || dates_.empty()) {
      form.body.banner(tr("Once the user has worked with Hohoemi, each day is shown here. Only counts are kept, never "
                          "what was written."),
                       Look::plain);
      return;
    }
    const auto chart = [this](std::string title, auto figure) {
      std::vector<std::optional<double>> values;
      values.reserve(dates_.size());
      for (const std::string& date : dates_) {
        values.push_back(days_.contains(date) ? std::optional<double>(std::invoke(figure, days_.at(date)))
                                              : std::nullopt);
      }
      return day_chart(std::move(title), std::move(values), dates_.front(), tr("Today"));
    };
    form.body.add({chart(tr("Characters a minute"), &Usage::characters_a_minute),
                   chart(tr("Strength of motions (%)"), &Usage::strength_percent)});
    form.body.add({chart(tr("Motions"), &Usage::motions), chart(tr("Corrections"), &Usage::corrections),
                   chart(tr("Ignored motions"), &Usage::rejected)});
    const auto& [date, last] = *days_.rbegin();
    form.body.banner(tr("Last used on {}: {:.0f} motions, {:.0f} characters, {:.0f} corrections.", date, last.motions,
                        last.characters, last.corrections),
                     Look::plain);
    form.body.add(text(tr("Falling strength with more ignored motions can mean tiredness, or a loose sensor. Only "
                          "counts are kept, never what was written."),
                       Look::quiet));
    const auto choose_span = [this](int span) {
      span_ = span;
      read_profile();
    };
    form.foot.add(
        {choice(tr("Period"), {tr("Two weeks"), tr("One month"), tr("Three months")}, span_, choose_span).wide(200),
         gap(),
         button(
             tr("Save for a spreadsheet…"), [this] { save_table(); }, Look::primary)});
  }

 private:
  static constexpr std::array spans{14, 31, 92};

  void save_table() {
    const auto file = bench_.host().ask_for_file(tr("Save for a spreadsheet…"), "hohoemi-" + date_days_ago(0) + ".csv");
    if (!file) return;
    if (!(std::ofstream(*file, std::ios::binary) << usage_csv(days_) << std::flush)) {
      throw Error(tr("Cannot save {}. Choose another folder.", file->string()));
    }
    bench_.say(tr("Saved as {}.", file->string()));
  }

  Workbench& bench_;
  std::map<std::string, Usage> days_;
  std::vector<std::string> dates_;
  int span_ = 0;
};

}  // namespace

std::unique_ptr<Page> make_progress_page(Workbench& bench) { return std::make_unique<ProgressPage>(bench); }

}  // namespace hohoemi::setup
