#include "input/sources/text_layout.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/motion.h"
#include "core/strings.h"
#include "core/translate.h"
#include "input/sources/csv_text.h"
#include "input/sources/rate.h"

namespace hohoemi {
namespace {

/// One column, as the first rows show it.
struct Column {
  std::size_t index;
  ColumnName name;
  std::vector<double> values;
  std::set<std::string, std::less<>> texts;  ///< At most a few more than there can be motions.
  std::size_t empty_cells = 0;
  std::size_t text_cells = 0;
  std::size_t cells_with_units = 0;  ///< Of the text cells.
  bool has_clock = false;

  bool is_numeric() const { return values.size() + 2 * cells_with_units > text_cells; }
  bool is_empty() const { return values.empty() && text_cells == 0; }
  bool is_whole() const {
    return std::ranges::all_of(values, [](double value) { return value == std::floor(value); });
  }

  /// Whether it climbs along a straight line, as a clock does and no signal.
  bool is_ramp() const {
    if (values.size() < 8 || !std::ranges::is_sorted(values) || values.back() == values.front()) return false;
    const double range = values.back() - values.front();
    for (std::size_t row = 0; row < values.size(); ++row) {
      const double due = range * static_cast<double>(row) / static_cast<double>(values.size() - 1);
      if (std::abs(values[row] - values.front() - due) > range / 20) return false;
    }
    return true;
  }

  /// Whether it counts up by one, perhaps starting again now and then.
  bool counts() const {
    std::size_t steps = 0;
    for (std::size_t row = 1; row < values.size(); ++row) steps += values[row] == values[row - 1] + 1 ? 1 : 0;
    return values.size() >= 16 && steps * 8 >= values.size() * 7;
  }

  /// Whether it stays on one small whole number after another.
  bool holds_classes() const {
    std::size_t changes = 0;
    for (std::size_t row = 1; row < values.size(); ++row) changes += values[row] != values[row - 1] ? 1 : 0;
    return changes > 0 && changes * 100 < values.size() && is_whole() && std::ranges::min(values) >= 0 &&
           std::ranges::max(values) < 100;
  }
};

using Columns = std::vector<const Column*>;

/// "0.5 V": a signal that was spoilt, which must be reported and not passed over as words.
bool has_unit(std::string_view cell) {
  const std::size_t end = cell.find_first_not_of("-0123456789.,");
  return end > 0 && end != std::string_view::npos && cell_number(cell.substr(0, end)) &&
         cell.find_first_of("0123456789", end) == std::string_view::npos;
}

std::vector<Column> surveyed_columns(Table& table) {
  std::vector<Column> columns;
  for (std::size_t index = 0; index < table.width(); ++index) columns.push_back({index, table.name(index)});
  table.preview([&] {
    for (Column& column : columns) {
      const std::string_view cell = table.cell(column.index);
      if (const auto value = table.find_seconds(column.index)) {
        column.values.push_back(*value);
        column.has_clock |= cell.find(':') != std::string_view::npos;
      } else if (cell.empty()) {
        ++column.empty_cells;
      } else {
        ++column.text_cells;
        column.cells_with_units += has_unit(cell) ? 1 : 0;
        if (column.texts.size() <= 2 * max_motions && !column.texts.contains(cell)) column.texts.emplace(cell);
      }
    }
  });
  return columns;
}

/// Takes the columns that `wanted` accepts out of `columns`.
template <typename Predicate>
Columns take_columns(Columns& columns, Predicate wanted) {
  const auto rest =
      std::stable_partition(columns.begin(), columns.end(), [&](const Column* column) { return !wanted(*column); });
  Columns taken(rest, columns.end());
  columns.erase(rest, columns.end());
  return taken;
}

double time_unit_of(const Column& column) {
  if (column.has_clock) return 1;
  if (column.name.seconds) return *column.name.seconds;
  // Unix time shows its unit by its size.
  const double first = column.values.empty() ? 0 : column.values.front();
  if (first > 1e17) return 1e-9;
  if (first > 1e14) return 1e-6;
  return first > 1e11 ? 1e-3 : 1;
}

/// Delsys gives every signal a time column of its own. Keeps the fastest signals, and returns their time.
const Column* keep_fastest(const Columns& times, Columns& channels) {
  const auto rate = [](const Column* time) { return rate_of_stamps(time->values).value_or(0); };
  const Column* fastest = std::ranges::max(times, {}, rate);
  take_columns(channels, [&](const Column& channel) {
    const auto own =
        std::find_if(times.rbegin(), times.rend(), [&](const Column* time) { return time->index < channel.index; });
    return own != times.rend() && rate(*own) < rate(fastest) * 0.999;
  });
  return fastest;
}

const Column* choose_time(Columns& columns, Columns times) {
  if (times.size() > 1 && times[0]->name.stem == times[1]->name.stem && !times[0]->name.stem.empty()) {
    return keep_fastest(times, columns);
  }
  const auto is_unnamed_time = [](const Column& column) {
    return !column.name.is_channel() && (column.has_clock || column.is_ramp() || column.counts());
  };
  if (!std::ranges::all_of(columns, [&](const Column* column) { return is_unnamed_time(*column); })) {
    for (const Column* column : take_columns(columns, is_unnamed_time)) {
      // Whole numbers with no unit may count samples, milliseconds or anything else.
      if (column->has_clock || !column->is_whole() || column->name.seconds || time_unit_of(*column) != 1) {
        times.push_back(column);
      }
    }
  }
  const auto numeric = std::ranges::find_if(times, &Column::is_numeric);
  if (numeric != times.end()) return *numeric;
  return times.empty() || times[0]->is_empty() ? nullptr : times[0];
}

const Column* choose_label(const Table& table, Columns& columns) {
  Columns labels = take_columns(columns, [](const Column& column) { return column.name.is_label(); });
  Columns texts =
      take_columns(columns, [](const Column& column) { return !column.is_numeric() && !column.name.is_channel(); });
  if (labels.size() > 1) {
    throw table.error(tr("both {} and {} may hold the labels. Delete or rename one.", table.title(labels[0]->index),
                         table.title(labels[1]->index)));
  }
  if (!labels.empty()) return labels[0];
  take_columns(texts, [](const Column& column) {
    const bool is_constant =
        column.texts.size() == 1 && column.empty_cells == 0 && !is_rest_key(label_key(*column.texts.begin()));
    return column.is_empty() || is_constant || column.texts.size() > 2 * max_motions ||
           column.name.is_one_of({"note", "notes", "comment", "comments", "memo", "備考", "メモ"});
  });
  if (texts.size() > 1) {
    take_columns(texts, [](const Column& column) {
      return std::ranges::none_of(column.texts, [](const std::string& text) { return is_rest_key(label_key(text)); });
    });
  }
  if (texts.size() == 1) return texts[0];
  if (table.headings().empty() && columns.size() > 1 && columns.back()->index + 1 == table.width() &&
      columns.back()->holds_classes()) {
    const Column* last = columns.back();
    columns.pop_back();
    return last;
  }
  return nullptr;
}

/// Where columns are called ch1, ch2, …, those are the channels. Numbered columns go in the order of their numbers.
void order_channels(const Table& table, Columns& channels) {
  if (std::ranges::any_of(channels, [](const Column* column) { return column->name.is_channel(); })) {
    take_columns(channels, [](const Column& column) { return !column.name.is_channel(); });
  }
  const auto is_numbered = [&](const Column* column) {
    return column->name.number() && column->name.prefix() == channels[0]->name.prefix();
  };
  if (std::ranges::all_of(channels, is_numbered)) {
    std::ranges::stable_sort(channels, {}, [](const Column* column) { return column->name.number(); });
  }
  const auto twin = std::ranges::adjacent_find(channels, [](const Column* first, const Column* second) {
    return first->name.is_channel() && first->name.stem == second->name.stem;
  });
  if (twin != channels.end())
    throw table.error(tr("two columns mean \"{}\". Delete one.", table.title((*twin)->index)));
}

}  // namespace

TextLayout layout_by_columns(Table& table) {
  const std::vector<Column> all = surveyed_columns(table);
  if (std::ranges::all_of(all, &Column::is_empty)) throw table.error(tr("it has no rows of samples."));
  Columns columns;
  for (const Column& column : all) columns.push_back(&column);
  if (take_columns(columns, [](const Column& column) {
        return column.name.is_one_of({"onset", "release"});
      }).size() > 1) {
    throw table.error(tr("this is a list of motions, not a recording. Play it with --source motions:FILE."));
  }
  const Columns times = take_columns(columns, [](const Column& column) { return column.name.is_time(); });
  take_columns(columns, [](const Column& column) { return column.name.is_counter(); });
  const Column* label = choose_label(table, columns);
  const Column* time = choose_time(columns, times);
  if (columns.empty()) throw table.error(tr("no column holds a signal. A recording has the columns t, ch1, ch2, …"));
  order_channels(table, columns);

  TextLayout layout{{.kind = "CSV", .rate = stated_rate(table.preamble())}};
  for (const Column* column : columns) {
    layout.channels.push_back(column->index);
    layout.facts.channel_names.push_back(table.title(column->index));
  }
  if (time != nullptr) {
    layout.time = time->index;
    layout.time_unit = time_unit_of(*time);
  }
  if (label != nullptr) {
    layout.label = label->index;
    if (!label->name.is_label())
      layout.facts.notes.push_back(tr("Taken as the labels: {}.", table.title(label->index)));
  }
  std::vector<std::string> unused;
  for (const Column& column : all) {
    const bool used = &column == label || &column == time || std::ranges::count(columns, &column) > 0;
    if (!used && std::ranges::count(unused, table.title(column.index)) == 0)
      unused.push_back(table.title(column.index));
  }
  if (!unused.empty()) layout.facts.notes.push_back(tr("Not read as channels: {}.", join(unused, ", ")));
  return layout;
}

}  // namespace hohoemi
