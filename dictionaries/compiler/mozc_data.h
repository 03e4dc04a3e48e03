#pragma once

#include <filesystem>
#include <vector>

#include "dictionaries/compiler/entry_rows.h"

namespace hohoemi {

struct MozcData {
  ClassNames classes{};
  EntryRows words;
  EntryRows characters;
  std::vector<std::uint16_t> connections;  ///< A row of Connections for each class.
};

/// Reads the data set inside the program `mozc_server`. Its format is private to Mozc, and known only to this
/// function, which throws Error at anything unexpected.
MozcData read_mozc(const std::filesystem::path& server);

}  // namespace hohoemi
