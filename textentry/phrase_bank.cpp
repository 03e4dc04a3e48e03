#include "textentry/phrase_bank.h"

#include <algorithm>
#include <array>

#include "core/error.h"
#include "core/strings.h"
#include "core/translate.h"
#include "dictionaries/unicode.h"
#include "textentry/ready_phrases.h"

namespace hohoemi {
namespace {

constexpr std::string_view phrase_version = "1 ";

constexpr std::array<PhraseTopic, 9> topics{{{"replies", N_("Replies")},
                                             {"breathing", N_("Breathing")},
                                             {"pain", N_("Pain")},
                                             {"position", N_("Body position")},
                                             {"toilet", N_("Toilet and washing")},
                                             {"food", N_("Food and drink")},
                                             {"room", N_("The room")},
                                             {"people", N_("People")},
                                             {"own", N_("My phrases")}}};

std::string phrase_key(Language language, std::string_view topic, std::string_view text) {
  return fmt::format("{}\t{}\t{}", language == Language::japanese ? "ja" : "en", topic, text);
}

bool is_phrase(std::string_view text) {
  try {
    return !text.empty() && text.find('\n') == std::string_view::npos &&
           to_utf16(text).size() <= PhraseBank::max_phrase_length;
  } catch (const Error&) {  // Not UTF-8.
    return false;
  }
}

}  // namespace

std::span<const PhraseTopic> phrase_topics() { return topics; }

std::vector<std::pair<int, std::string>> PhraseBank::own_phrases(Language language, std::string_view topic) const {
  const std::string prefix = phrase_key(language, topic, "");
  std::vector<std::pair<int, std::string>> found;
  for (const auto& [key, value] : own_) {
    if (!key.starts_with(prefix) || !value.starts_with(phrase_version)) continue;
    std::string text = key.substr(prefix.size());
    if (is_phrase(text)) found.emplace_back(to_int(value.substr(phrase_version.size())).value_or(0), std::move(text));
  }
  std::ranges::sort(found);
  return found;
}

std::vector<BankPhrase> PhraseBank::phrases(Language language, std::string_view topic) const {
  std::vector<BankPhrase> all;
  for (const ReadyPhrase& ready : ready_phrases) {
    if (ready.topic != topic) continue;
    all.push_back(language == Language::japanese ? BankPhrase{std::string(ready.japanese), std::string(ready.reading)}
                                                 : BankPhrase{std::string(ready.english)});
  }
  for (auto& own : own_phrases(language, topic)) all.push_back({std::move(own.second), "", true});
  return all;
}

action::Save PhraseBank::add(Language language, std::string_view topic, std::string_view text) {
  if (text.empty()) throw Error(tr("Write the phrase first, then add it here."));
  if (!is_phrase(text)) throw Error(tr("A phrase can have at most {} characters.", max_phrase_length));
  if (std::ranges::count(phrases(language, topic), text, &BankPhrase::text) > 0) {
    throw Error(tr("That phrase is here already."));
  }
  const auto own = own_phrases(language, topic);
  if (own.size() >= max_own_per_topic) throw Error(tr("This topic is full. Remove a phrase first."));
  const std::string key = phrase_key(language, topic, text);
  own_[key] = fmt::format("{}{}", phrase_version, own.empty() ? 1LL : own.back().first + 1LL);
  return {std::string(phrase_records), key, own_[key]};
}

action::Save PhraseBank::remove(Language language, std::string_view topic, std::string_view text) {
  const std::string key = phrase_key(language, topic, text);
  own_.erase(key);
  return {std::string(phrase_records), key, std::nullopt};
}

}  // namespace hohoemi
