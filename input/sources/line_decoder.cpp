#include "input/sources/line_decoder.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/strings.h"
#include "input/sources/column_names.h"
#include "input/sources/csv_text.h"
#include "input/sources/sample_file.h"

namespace hohoemi {
namespace {

constexpr std::size_t longest_serial_line = 1024;
constexpr std::size_t lines_to_agree = 4;
constexpr std::size_t most_lost_lines = 256;

}  // namespace

void LineDecoder::feed(std::string_view bytes) {
  for (const char byte : bytes) {
    if (byte == '\n' || byte == '\r') {
      if (std::exchange(in_step_, true) || line_.starts_with('#')) take_line();
      line_.clear();
    } else if (line_.size() <= longest_serial_line) {
      line_ += byte;
    }
  }
}

void LineDecoder::take_line() {
  constexpr std::string_view rate_mark = "# rate ";
  if (line_.starts_with(rate_mark)) {
    const auto rate = cell_number(trim(line_.substr(rate_mark.size())));
    if (rate && *rate >= 1 && *rate <= 10'000) stated_rate_ = rate;
  }
  if (line_.starts_with('#') || line_.find_first_of("0123456789") == std::string::npos) return;
  const bool parsed = line_.size() <= longest_serial_line && parse_line();
  if (samples.channels > 0) {
    if (parsed && std::ssize(values_) == samples.channels) {
      put(values_, std::exchange(lost_, 0));
    } else {
      lost_ = std::min(lost_ + 1, most_lost_lines);
    }
    return;
  }
  if (!parsed || (!agreeing_.empty() && agreeing_[0].size() != values_.size())) agreeing_.clear();
  if (parsed) agreeing_.push_back(values_);
  if (agreeing_.size() < lines_to_agree) return;
  for (const std::vector<double>& sample : agreeing_) put(sample);
}

bool LineDecoder::parse_line() {
  values_.clear();
  bool is_channel = true;
  for (std::string_view rest = line_; !rest.empty();) {
    const std::size_t end = std::min(rest.find_first_of(" \t,;:="), rest.size());
    const std::string_view word = rest.substr(0, end);
    const bool is_name = end < rest.size() && (rest[end] == ':' || rest[end] == '=');
    rest.remove_prefix(std::min(end + 1, rest.size()));
    if (word.empty()) continue;
    if (is_name) {
      const ColumnName name(word);
      is_channel = !name.is_time() && !name.is_counter();
      continue;
    }
    const auto value = cell_number(word);
    if (!value || std::abs(*value) > max_sample_value) return false;
    if (std::exchange(is_channel, true)) values_.push_back(*value);
  }
  return !values_.empty();
}

}  // namespace hohoemi
