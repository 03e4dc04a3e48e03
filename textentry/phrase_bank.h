#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/control/action.h"
#include "core/records.h"
#include "textentry/language/language_model.h"

namespace hohoemi {

/// The kind of the records that hold the user's own phrases.
inline constexpr std::string_view phrase_records = "phrase";

struct PhraseTopic {
  std::string_view name;   ///< As stored.
  std::string_view label;  ///< English, marked with N_.
};
std::span<const PhraseTopic> phrase_topics();

struct BankPhrase {
  std::string text;
  std::string reading;  ///< For speech; empty in English and for the user's own.
  bool own = false;
};

/// Ready-made phrases by topic, and those that the user adds. It needs no dictionary.
class PhraseBank {
 public:
  static constexpr std::size_t max_own_per_topic = 40;
  static constexpr std::size_t max_phrase_length = 200;  ///< In UTF-16 units.

  explicit PhraseBank(Records own) : own_(std::move(own)) {}

  /// The ready-made ones first, so that they keep their places; then the user's, oldest first.
  std::vector<BankPhrase> phrases(Language language, std::string_view topic) const;

  /// Throws an Error for the user if the text is empty, too long or there already, or if the topic is full.
  action::Save add(Language language, std::string_view topic, std::string_view text);

  action::Save remove(Language language, std::string_view topic, std::string_view text);

 private:
  /// The user's phrases with their serial numbers, in that order.
  std::vector<std::pair<int, std::string>> own_phrases(Language language, std::string_view topic) const;

  Records own_;  ///< "ja<TAB>topic<TAB>text" gives "version serial".
};

}  // namespace hohoemi
