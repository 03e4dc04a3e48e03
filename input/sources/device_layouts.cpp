// What the recording programs of devices write above their tables.

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "core/translate.h"
#include "input/sources/csv_text.h"
#include "input/sources/sample_file.h"
#include "input/sources/text_layout.h"

namespace hohoemi {
namespace {

/// The first number after one of `keys` in the preamble, or 0.
double stated_number(const std::vector<std::string>& preamble, std::initializer_list<std::string_view> keys) {
  for (const std::string& line : preamble) {
    const std::string text = folded(line);
    for (const std::string_view key : keys) {
      const std::size_t start = text.find_first_of("0123456789", text.find(key));
      if (start == std::string::npos) continue;
      std::string digits = text.substr(start, text.find_first_not_of("0123456789.,e+", start) - start);
      digits.erase(digits.find_last_of("0123456789") + 1);
      const double value = cell_number(digits, '.').value_or(cell_number(digits, ',').value_or(0));
      return text.find("khz") == std::string::npos ? value : value * 1000;
    }
  }
  return 0;
}

/// A sample index, the channels, three of acceleration, and then whatever that version of the program adds.
TextLayout openbci_layout(Table& table) {
  double count = stated_number(table.preamble(), {"number of channels"});
  if (count == 0) count = table.width() > 16 ? 16 : (table.width() > 8 ? 8 : 4);
  if (count < 1 || count >= static_cast<double>(table.width())) {
    throw table.error(tr("its header promises {} channels, but the rows have {} values.", count, table.width()));
  }
  TextLayout layout{{"OpenBCI", numbered_channels(static_cast<int>(count)), stated_rate(table.preamble())}};
  for (std::size_t column = 1; column <= layout.facts.channel_names.size(); ++column) layout.channels.push_back(column);
  bool first = table.headings().empty();
  table.preview([&] {
    if (!std::exchange(first, false)) return;
    layout.has_blank_row = true;
    for (std::size_t column = 0; column < table.width(); ++column)
      layout.has_blank_row &= table.find_number(column) == 0;
  });
  return layout;
}

/// The second line describes each device in JSON: all its columns, and which of them are analogue channels.
TextLayout opensignals_layout(const Table& table) {
  TextLayout layout{{.kind = "OpenSignals", .rate = stated_rate(table.preamble())}};
  const auto damaged = [&] {
    return table.error(tr("its OpenSignals header is damaged. Export the recording again."));
  };
  std::size_t column = 0;
  try {
    if (table.preamble().size() < 2) throw damaged();
    const auto devices = nlohmann::json::parse(table.preamble()[1].substr(1));
    std::multimap<int, const nlohmann::json*> in_order;
    for (const auto& device : devices) in_order.emplace(device.value("position", 0), &device);
    for (const auto& [position, device] : in_order) {
      const auto names = device->at("column").get<std::vector<std::string>>();
      const std::size_t analogue = device->at("label").size();
      for (std::size_t own = 0; own < names.size(); ++own, ++column) {
        if (own + analogue < names.size()) continue;
        layout.channels.push_back(column);
        layout.facts.channel_names.push_back(excerpt(names[own]));
      }
    }
  } catch (const nlohmann::json::exception&) {
    throw damaged();
  }
  if (table.width() == 0) throw table.error(tr("it has no rows of samples."));
  if (layout.channels.empty() || column != table.width()) throw damaged();
  return layout;
}

/// "Devices", and the rate alone on the next line.
TextLayout vicon_layout(Table& table) {
  table.end_at_title();
  TextLayout layout = layout_by_columns(table);
  layout.facts.kind = "Vicon";
  layout.facts.rate = stated_number({table.preamble()[1]}, {""});
  return layout;
}

}  // namespace

double stated_rate(const std::vector<std::string>& preamble) {
  return stated_number(preamble, {"sample rate", "sampling rate", "sampling frequency", "samplerate", "sample_rate",
                                  "sampling_rate", "サンプリング周波数", "サンプリングレート"});
}

std::optional<TextLayout> layout_by_device(Table& table) {
  if (table.preamble().empty()) return std::nullopt;
  std::string first = folded(table.preamble()[0]);
  std::erase(first, '"');
  if (first.starts_with("%openbci")) return openbci_layout(table);
  if (first.starts_with("# opensignals")) return opensignals_layout(table);
  if (first.starts_with("devices") && table.preamble().size() > 1 && table.name(0).stem == "frame") {
    return vicon_layout(table);
  }
  return std::nullopt;
}

}  // namespace hohoemi
