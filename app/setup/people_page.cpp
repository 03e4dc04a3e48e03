// The people on this computer, and copies of one person's profile.
#include <algorithm>

#include "app/assistant/autostart.h"
#include "app/assistant/folders.h"
#include "app/profile/backups.h"
#include "app/profile/imported_commands.h"
#include "app/profile/setting_catalog.h"
#include "app/setup/pages.h"
#include "app/setup/people.h"
#include "app/setup/usage.h"
#include "core/control/shortcut.h"
#include "core/error.h"

namespace hohoemi::setup {
namespace {

namespace fs = std::filesystem;

class PeoplePage : public Page {
 public:
  explicit PeoplePage(Workbench& bench) : bench_(bench) {}

  void read_profile() override {
    unaccepted_ = unaccepted_commands(bench_.profile());
    people_ = people();
    if (std::ranges::count(people_, path()) == 0) people_.push_back(path());
    copies_ = backups_of(path());
    if (fs::exists(safety_copy())) copies_.insert(copies_.begin(), safety_copy());
    copy_ = 0;
  }

  void describe(Form& form) override {
    form.open(tr("People and copies"), "");
    describe_unaccepted(form.body);
    describe_people(form.body);
    describe_copies(form.body);
  }

 private:
  const fs::path& path() const { return bench_.profile().path(); }
  fs::path safety_copy() const { return path().string() + ".replaced"; }

  void describe_unaccepted(Column& body) {
    if (unaccepted_.empty()) return;
    const auto accept = [this] {
      accept_commands(bench_.profile());
      bench_.reload();
      bench_.say(tr("They will work from now on."));
    };
    body.card(Look::notice);
    body.add(text(tr("These came with the copy, and can start programs or type. They do nothing until you allow them."),
                  Look::heading));
    for (const ImportedCommand& command : unaccepted_) {
      const bool is_shortcut = command.kind == shortcut_records;
      body.add({text(is_shortcut ? command.name : tr(find_setting(command.name).description)).wide(280),
                text(is_shortcut ? steps_in_words(command.text) : command.text)});
    }
    body.add({text(tr("If you do not know one of them, remove it first, under Shortcuts or All settings.")),
              button(tr("Allow them"), accept)});
    body.end_card();
  }

  void describe_people(Column& body) {
    std::vector<std::string> names(people_.size());
    std::ranges::transform(people_, names.begin(), person_name);
    const auto add = [this] { turn_to(new_person_file(new_name_)); };
    body.card();
    body.add(text(tr("Each person has their own motions, settings and words"), Look::heading));
    body.add({text(tr("Who is using it")).wide(170),
              choice(tr("Who is using it"), names, std::ranges::find(people_, path()) - people_.begin(),
                     [this, files = people_](int index) { turn_to(files.at(index)); }),
              gap().wide(200)});
    body.add({text(tr("A new person's name")).wide(170),
              bound_entry(tr("A new person's name"), new_name_).on_enter(add),
              button(tr("Add this person"), add).wide(200).only_if(!new_name_.empty())});
    body.end_card();
  }

  void describe_copies(Column& body) {
    body.card();
    body.add(text(tr("Copies"), Look::heading));
    body.add({text(tr("One file holds everything of this person's, their learned words too. Keep it private.")),
              button(tr("Save a copy…"), [this] { save_copy(); }).wide(200)});
    body.add({text(tr("A copy that you bring in replaces everything of this person's. You can undo that below.")),
              button(tr("Bring a copy in…"), [this] { bring_in(); }).wide(200)});
    std::vector<std::string> labels;
    labels.reserve(copies_.size());
    for (const fs::path& copy : copies_)
      labels.push_back(copy == safety_copy() ? tr("Before the last replacement") : copy.stem().string());
    if (labels.empty()) labels.push_back(tr("None yet"));
    body.add({text(tr("A copy is made by itself on each day of use.")),
              choice(tr("Automatic copies"), labels, copy_, [this](int index) { copy_ = index; })
                  .wide(260)
                  .only_if(!copies_.empty()),
              button(tr("Go back to this copy"), [this] { go_back(copies_.at(copy_)); })
                  .wide(200)
                  .only_if(!copies_.empty())});
    body.end_card();
  }

  void turn_to(const fs::path& file) {
    Profile profile(file);
    if (file.parent_path() == data_folder()) choose_person(file);
    if (starts_with_desktop()) start_with_desktop(true, file);
    bench_.switch_to(std::move(profile));
    bench_.say(tr("Now showing: {}. If the panel is open, quit it and start Hohoemi again.", person_name(file)));
  }

  void save_copy() {
    const auto file = bench_.host().ask_for_file(tr("Save a copy…"),
                                                 fmt::format("{} {}.hohoemi", person_name(path()), date_days_ago(0)));
    if (!file) return;
    bench_.profile().export_to(*file);
    bench_.say(tr("Saved as {}.", file->string()));
  }

  /// Keeps what `replace` replaces, unless that fails.
  void replace_by(const std::function<void()>& replace) {
    const fs::path fresh = safety_copy().string() + ".new";
    bench_.profile().export_to(fresh);
    try {
      replace();
    } catch (const Error& error) {
      fs::remove(fresh);
      throw Error(tr("Nothing was changed. {}", error.what()));
    }
    bench_.start_afresh();
    fs::rename(fresh, safety_copy());
  }

  void bring_in() {
    const auto file = bench_.host().ask_for_file(tr("Bring a copy in…"), "");
    if (!file) return;
    replace_by([&] { import_profile(bench_.profile(), *file); });
    bench_.say(tr("The copy has been brought in."));
  }

  void go_back(const fs::path& copy) {
    replace_by([&] { bench_.profile().import_from(copy); });
    bench_.say(tr("Everything is as it was in that copy."));
  }

  Workbench& bench_;
  std::vector<ImportedCommand> unaccepted_;
  std::vector<fs::path> people_;
  std::vector<fs::path> copies_;
  int copy_ = 0;
  std::string new_name_;
};

}  // namespace

std::unique_ptr<Page> make_people_page(Workbench& bench) { return std::make_unique<PeoplePage>(bench); }

}  // namespace hohoemi::setup
