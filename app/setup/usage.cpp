#include "app/setup/usage.h"

#include <fmt/chrono.h>

#include <algorithm>
#include <array>
#include <ctime>
#include <random>
#include <utility>

#include "core/strings.h"

namespace hohoemi {
namespace {

/// A record is the format's version, and then these in tenths.
constexpr std::string_view usage_version = "1";
constexpr std::array usage_fields{&Usage::motions,    &Usage::rejected,        &Usage::corrections,
                                  &Usage::characters, &Usage::writing_seconds, &Usage::strength_sum};

bool is_date(std::string_view text) {
  return text.size() == 10 && text[0] != '-' && text.find_first_not_of("0123456789-") == std::string_view::npos;
}

}  // namespace

std::optional<double> Usage::characters_a_minute() const {
  return writing_seconds >= 1 ? std::optional(60 * characters / writing_seconds) : std::nullopt;
}

std::optional<double> Usage::strength_percent() const {
  return motions > 0 ? std::optional(100 * strength_sum / motions) : std::nullopt;
}

std::string date_days_ago(int days) {
  std::tm day = fmt::localtime(std::time(nullptr));
  day.tm_mday -= days;
  day.tm_hour = 12;  // Clear of any change to summer time.
  std::mktime(&day);
  return fmt::format("{:%Y-%m-%d}", day);
}

UsageCounter::UsageCounter(std::function<std::string()> today)
    : today_(std::move(today)), run_(fmt::format("{:08x}", std::random_device()())), date_(today_()) {}

void UsageCounter::feel(const MotionEvent& event, const Session& session) {
  constexpr Duration longest_pause = 60s;
  // A new engine counts from nothing again.
  counts_.corrections += std::max(0, session.corrections() - std::exchange(corrections_seen_, session.corrections()));
  if (event.kind == MotionEvent::Kind::onset) was_on_text_panel_ = on_text_panel_;
  if (event.kind == MotionEvent::Kind::rejected) ++counts_.rejected;
  if (event.kind != MotionEvent::Kind::released) return;
  ++counts_.motions;
  counts_.strength_sum += event.strength;
  const Duration taken = event.time - std::exchange(last_end_, event.time).value_or(event.onset);
  if (was_on_text_panel_)
    counts_.writing_seconds += to_seconds(taken > longest_pause ? event.time - event.onset : taken);
}

void UsageCounter::see(const Action& action) {
  if (const auto* panel = std::get_if<action::Panel>(&action)) on_text_panel_ = panel->name == "text";
  const auto* text = std::get_if<action::Text>(&action);
  if (text == nullptr || text->secret || !on_text_panel_) return;
  counts_.characters += std::ranges::count_if(text->text, [](unsigned char byte) { return (byte & 0xC0) != 0x80; });
}

std::optional<action::Save> UsageCounter::take_save() {
  std::optional<action::Save> save;
  if (counts_ != saved_) {
    std::string value(usage_version);
    for (const auto field : usage_fields) value += fmt::format(" {:.0f}", 10 * (counts_.*field));
    save = {std::string(usage_records), date_ + ' ' + run_, value};
  }
  if (const std::string today = today_(); std::exchange(date_, today) != today) counts_ = {};
  saved_ = counts_;
  return save;
}

std::optional<action::Save> UsageCounter::take_due_save(Time now) {
  if (now < next_save_) return std::nullopt;
  next_save_ = now + 10s;
  return take_save();
}

std::map<std::string, Usage> usage_by_day(const Records& records) {
  std::map<std::string, Usage> days;
  for (const auto& [key, value] : records) {
    const std::string date = key.substr(0, key.find(' '));
    const std::vector<std::string> words = split(value, ' ');
    if (!is_date(date) || words.size() != usage_fields.size() + 1 || words[0] != usage_version) continue;
    for (std::size_t i = 0; i < usage_fields.size(); ++i) {
      days[date].*usage_fields.at(i) += std::max(0, to_int(words[i + 1]).value_or(0)) / 10.0;
    }
  }
  return days;
}

std::string usage_csv(const std::map<std::string, Usage>& days) {
  const auto figure = [](std::optional<double> value) { return value ? fmt::format("{:.1f}", *value) : ""; };
  // The byte order mark makes spreadsheets read a Japanese header.
  std::string csv = "\xef\xbb\xbf" +
                    join({tr("Date"), tr("Characters a minute"), tr("Characters"), tr("Motions"), tr("Corrections"),
                          tr("Ignored motions"), tr("Strength of motions (%)")},
                         ",") +
                    "\r\n";
  for (const auto& [date, day] : days) {
    csv += fmt::format("{},{},{:.0f},{:.0f},{:.0f},{:.0f},{}\r\n", date, figure(day.characters_a_minute()),
                       day.characters, day.motions, day.corrections, day.rejected, figure(day.strength_percent()));
  }
  return csv;
}

}  // namespace hohoemi
