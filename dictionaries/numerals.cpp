#include "dictionaries/numerals.h"

#include <array>
#include <cstdint>

#include "dictionaries/unicode.h"

namespace hohoemi {
namespace {

constexpr std::u16string_view kanji_digits = u"〇一二三四五六七八九";
constexpr std::size_t max_numeral_size = 12;

struct Power {
  char16_t sign;
  std::uint64_t value;
};
constexpr std::array<Power, 5> kanji_powers{
    {{u'億', 100'000'000}, {u'万', 10'000}, {u'千', 1000}, {u'百', 100}, {u'十', 10}}};

int digit_value(char16_t unit) {
  if (script_of(unit) == Script::digit) return unit - (unit <= u'9' ? u'0' : u'０');
  const std::size_t place = kanji_digits.find(unit);
  return place == std::u16string_view::npos ? -1 : static_cast<int>(place);
}

std::uint64_t numeral_value(std::u16string_view numeral) {
  for (const Power& power : kanji_powers) {
    const std::size_t at = numeral.find(power.sign);
    if (at == std::u16string_view::npos) continue;
    return (at == 0 ? 1 : numeral_value(numeral.substr(0, at))) * power.value + numeral_value(numeral.substr(at + 1));
  }
  std::uint64_t value = 0;
  for (const char16_t unit : numeral) value = 10 * value + digit_value(unit);
  return value;
}

}  // namespace

std::u16string kanji_numeral(std::uint64_t value) {
  for (const Power& power : kanji_powers) {
    if (value < power.value) continue;
    const std::uint64_t times = value / power.value;
    const std::uint64_t rest = value % power.value;
    const bool bare = times == 1 && power.value < 10'000;
    return (bare ? u"" : kanji_numeral(times)) + power.sign + (rest == 0 ? u"" : kanji_numeral(rest));
  }
  return {kanji_digits[value]};
}

std::vector<std::u16string> numeral_readings(int value) {
  using Readings = std::vector<std::u16string>;
  const std::array<Readings, 10> ones{{{u""},
                                       {u"いち", u"いっ"},
                                       {u"に"},
                                       {u"さん"},
                                       {u"よん", u"よ"},
                                       {u"ご"},
                                       {u"ろく", u"ろっ"},
                                       {u"なな", u"しち"},
                                       {u"はち", u"はっ"},
                                       {u"きゅう", u"く"}}};
  const Readings thousands{u"",       u"せん",     u"にせん",   u"さんぜん", u"よんせん",
                           u"ごせん", u"ろくせん", u"ななせん", u"はっせん", u"きゅうせん"};
  const Readings hundreds{u"",         u"ひゃく",     u"にひゃく",   u"さんびゃく", u"よんひゃく",
                          u"ごひゃく", u"ろっぴゃく", u"ななひゃく", u"はっぴゃく", u"きゅうひゃく"};
  std::u16string start = thousands.at(value / 1000) + hundreds[value / 100 % 10];
  const int tens = value / 10 % 10;
  if (tens > 0) start += (tens > 1 ? ones[tens].front() : u"") + u"じゅう";
  Readings readings;
  for (const std::u16string& last : ones[value % 10]) readings.push_back(start + last);
  if (value % 10 == 0 && value % 1000 != 0) readings.push_back(start.substr(0, start.size() - 1) + u'っ');
  return readings;
}

std::vector<std::u16string> other_numerals(std::u16string_view text) {
  const auto is_numeral = [](char16_t unit) {
    return digit_value(unit) >= 0 || std::u16string_view(u"十百千万億").find(unit) != std::u16string_view::npos;
  };
  std::size_t size = 0;
  while (size < text.size() && is_numeral(text[size])) ++size;
  if (size == 0 || size > max_numeral_size || (size > 1 && digit_value(text[0]) == 0)) return {};
  const std::uint64_t value = numeral_value(text.substr(0, size));
  const std::u16string narrow = to_utf16(std::to_string(value));
  std::u16string wide = narrow;
  for (char16_t& unit : wide) unit += u'０' - u'0';
  std::vector<std::u16string> others;
  for (std::u16string numeral : {narrow, kanji_numeral(value), wide}) {
    numeral += text.substr(size);
    if (numeral != text) others.push_back(std::move(numeral));
  }
  return others;
}

}  // namespace hohoemi
