#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "input/sources/recording_file.h"
#include "input/sources/table.h"

namespace hohoemi {

/// Which columns of a table hold what.
struct TextLayout {
  RecordingFacts facts;  ///< Its rate is what the preamble states, or 0.
  std::vector<std::size_t> channels;
  std::optional<std::size_t> label;
  std::optional<std::size_t> time;
  double time_unit = 1;        ///< In seconds.
  bool has_blank_row = false;  ///< The first row stands in for a header, and is no sample.
};

/// By the headings where they tell, and otherwise by what the first rows hold. Throws Error if that leaves a doubt.
TextLayout layout_by_columns(Table& table);

/// The layout of a file whose preamble names a device that we know.
std::optional<TextLayout> layout_by_device(Table& table);

/// The rate that the lines above the header state, or 0.
double stated_rate(const std::vector<std::string>& preamble);

}  // namespace hohoemi
