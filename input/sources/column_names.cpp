#include "input/sources/column_names.h"

#include <algorithm>
#include <cmath>

#include "core/strings.h"
#include "input/sources/csv_text.h"
#include "input/sources/text_decoding.h"

namespace hohoemi {
namespace {

bool among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

std::optional<double> unit_seconds(std::string_view unit) {
  if (among(unit, {"s", "sec", "secs", "second", "seconds", "秒"})) return 1;
  if (among(unit, {"ms", "msec", "millis", "milliseconds", "ミリ秒"})) return 1e-3;
  if (among(unit, {"us", "μs", "usec", "micros", "microseconds", "マイクロ秒"})) return 1e-6;
  if (among(unit, {"ns", "nanoseconds"})) return 1e-9;
  return std::nullopt;
}

}  // namespace

ColumnName::ColumnName(std::string_view heading) {
  std::string text = folded(heading);
  const std::size_t bracket = text.find_first_of("([");
  if (bracket != std::string::npos) {
    seconds = unit_seconds(trim(text.substr(bracket + 1, text.find_first_of(")]", bracket) - bracket - 1)));
    text.resize(bracket);
  } else {
    const std::size_t last_word = text.find_last_of(" _/") + 1;
    seconds = unit_seconds(text.substr(last_word));
    if (seconds) text.resize(last_word);
  }
  std::erase_if(text, [](char letter) { return std::string_view(" _-./:").find(letter) != std::string_view::npos; });
  stem = std::move(text);
}

bool ColumnName::is_one_of(std::initializer_list<std::string_view> stems) const { return among(stem, stems); }

bool ColumnName::is_time() const {
  return (seconds && is_one_of({"", "x"})) ||
         is_one_of({"t", "time", "times", "timestamp", "timestamps", "elapsed", "elapsedtime", "datetime", "unixtime",
                    "clock", "時間", "時刻", "経過時間", "日時", "タイムスタンプ", "zeit", "temps", "tiempo", "tempo"});
}

bool ColumnName::is_counter() const {
  return is_one_of({"#",        "n",          "no",       "id",   "index", "row",      "sampleindex", "samplenumber",
                    "sampleno", "frame",      "subframe", "seq",  "nseq",  "sequence", "counter",     "packet",
                    "trial",    "repetition", "subject",  "date", "番号",  "連番",     "日付"});
}

bool ColumnName::is_label() const {
  return is_one_of({"label", "labels", "class", "motion", "movement", "gesture", "ラベル", "動作", "動き", "分類"});
}

bool ColumnName::is_channel() const { return number() && among(prefix(), {"ch", "chan", "channel", "チャンネル"}); }

std::string_view ColumnName::prefix() const {
  return std::string_view(stem).substr(0, stem.find_last_not_of("0123456789") + 1);
}

std::optional<int> ColumnName::number() const { return to_int(std::string_view(stem).substr(prefix().size())); }

std::string label_key(std::string_view label) {
  if (const auto value = cell_number(label); value && std::abs(*value) < 1e6 && *value == static_cast<int>(*value)) {
    return std::to_string(static_cast<int>(*value));
  }
  std::string key = folded(label);
  for (const std::string_view stop : {".", "。"}) {
    if (key.ends_with(stop)) key.resize(key.size() - stop.size());
  }
  return key;
}

bool is_rest_key(std::string_view key) {
  return among(key, {"", "rest", "0", "-", "none", "安静", "休み", "休息", "休憩", "なし", "無し", "レスト"});
}

}  // namespace hohoemi
