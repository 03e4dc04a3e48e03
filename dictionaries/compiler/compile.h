#pragma once

#include <filesystem>
#include <vector>

namespace hohoemi {

// Each writes its dictionary into `folder`, and throws Error if a source is missing or not as expected.

void compile_lexicon(const std::filesystem::path& folder, const std::filesystem::path& mozc_server);

/// `model` is libkkc's folder `sorted3`.
void compile_japanese_trigram(const std::filesystem::path& folder, const std::filesystem::path& model);

/// `model` is PocketSphinx's `en-us.lm.bin`; `spellings` is a word list that tells which words have capitals.
void compile_english_trigram(const std::filesystem::path& folder, const std::filesystem::path& model,
                             const std::filesystem::path& spellings);

/// Writes both languages' everyday models from `ja_*.txt`, `en_*.txt` and `unwelcome.txt` among `lists`.
/// The large dictionaries must be in `folder` already.
void compile_lists(const std::filesystem::path& folder, const std::vector<std::filesystem::path>& lists);

}  // namespace hohoemi
