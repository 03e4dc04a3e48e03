#pragma once

#include <string>
#include <vector>

#include "tests/support/files.h"
#include "textentry/language/language_model.h"

namespace hohoemi::test {

inline LanguageModel built_model(const Records& learnt = {}) { return {built_share_folder() / "dictionaries", learnt}; }

/// With nothing learnt.
inline const LanguageModel& fresh_model() {
  static const LanguageModel model = built_model();
  return model;
}

inline Typing japanese(std::string typed, std::string before = "") {
  return {Language::japanese, std::move(before), std::move(typed)};
}

inline Typing english(std::string typed, std::string before = "") {
  return {Language::english, std::move(before), std::move(typed)};
}

inline std::vector<std::string> texts_of(const std::vector<Candidate>& candidates) {
  std::vector<std::string> texts;
  texts.reserve(candidates.size());
  for (const Candidate& candidate : candidates) texts.push_back(candidate.text);
  return texts;
}

inline std::vector<std::string> first_page(const LanguageModel& model, const Typing& typing) {
  return texts_of(model.predict(typing, 8).candidates);
}

}  // namespace hohoemi::test
