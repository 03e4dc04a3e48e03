#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <type_traits>

#include "core/error.h"
#include "textentry/language/language_model.h"

namespace hohoemi {

/// The language model, made safe to lose: if a dictionary is missing, or turns out to be damaged in mid-sentence, every
/// answer is empty from then on and the user goes on writing.
class LanguageAid {
 public:
  LanguageAid(const std::filesystem::path& dictionaries, const Records& learnt) {
    try {
      model_.emplace(dictionaries, learnt);
    } catch (const Error& error) {
      problem_ = error.what();
    }
  }

  /// Calls a member of LanguageModel.
  template <typename Member, typename... Arguments>
  auto ask(Member member, const Arguments&... arguments) {
    using Answer = std::invoke_result_t<Member, LanguageModel&, const Arguments&...>;
    try {
      if (model_) return ((*model_).*member)(arguments...);
    } catch (const Error& error) {
      problem_ = error.what();
      model_.reset();
    }
    return Answer();
  }

  /// Why there are no answers; empty while there are.
  const std::string& problem() const { return problem_; }

 private:
  std::optional<LanguageModel> model_;
  std::string problem_;
};

}  // namespace hohoemi
