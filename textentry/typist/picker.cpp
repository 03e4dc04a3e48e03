#include "textentry/typist/picker.h"

#include <algorithm>

#include "core/error.h"
#include "dictionaries/unicode.h"
#include "textentry/keyboards.h"

namespace hohoemi {
namespace {

/// Far more than the longest sentence needs.
constexpr int max_picks = 100 * max_sentence_length;

/// A cell that the scan stops at, with those before and after it in its group.
struct Stop {
  const Cell* cell;
  int steps;
  const Cell* before = nullptr;
  const Cell* after = nullptr;
};

std::optional<Stop> nearest_stop(const Board& board, const Command& command) {
  std::optional<Stop> nearest;
  int groups_before = 0;
  for (const Group& group : board.groups) {
    std::vector<const Cell*> cells;
    for (const Cell& cell : group.cells) {
      if (!cell.command.verb.empty()) cells.push_back(&cell);
    }
    for (int i = 0; i < std::ssize(cells); ++i) {
      if (cells[i]->command != command || (nearest && nearest->steps <= groups_before + i)) continue;
      nearest = {cells[i], groups_before + i, i > 0 ? cells[i - 1] : nullptr,
                 i + 1 < std::ssize(cells) ? cells[i + 1] : nullptr};
    }
    groups_before += cells.empty() ? 0 : 1;
  }
  return nearest;
}

bool writes(const Cell* cell) {
  if (cell == nullptr) return false;
  const std::string& verb = cell->command.verb;
  return verb == "letter" || verb == "mark" || verb == "amend" || verb == "choose";
}

char16_t lower_key(char16_t key) { return to_lower_case({&key, 1}).front(); }

Command key_command(const char* verb, char16_t key) { return {verb, to_utf8({&key, 1})}; }

}  // namespace

std::optional<char16_t> nearest_key(char16_t character) {
  const auto has_key = [](char16_t key) {
    return find_key(Keyboard::symbols, key) || find_key(Keyboard::letters, lower_key(key));
  };
  if (has_key(character)) return character;
  if (character >= u'！' && character <= u'～') return character - u'！' + u'!';
  if (character == u'’' || character == u'‘') return u'\'';
  if (character == u'“' || character == u'”') return u'"';
  if (character == u'–' || character == u'—') return u'-';
  if (character == u'　' || character == u'\t') return u' ';
  return std::nullopt;
}

Composition Picker::draft() const {
  const Draft seen = user_.view().board->draft.value_or(Draft{});
  return {.before = to_utf16(seen.before), .typed = to_utf16(seen.composing), .after = to_utf16(seen.after)};
}

std::vector<Picker::Offer> Picker::offers() const {
  const auto board = user_.view().board;
  std::vector<Offer> offers;
  const auto read = [&](const Cell& cell, std::size_t number_size) {
    if (cell.look != Cell::Look::suggestion) return;
    offers.push_back({to_utf16(cell.label).substr(number_size), to_utf16(cell.spoken), cell.command,
                      steps_to(cell.command).value_or(0)});
  };
  for (const Group& group : board->groups) {
    for (const Cell& cell : group.cells) read(cell, 0);
  }
  for (const Cell& cell : board->listed) read(cell, std::u16string_view(u"① ").size());
  std::ranges::stable_sort(offers, {}, &Offer::steps);
  return offers;
}

std::optional<int> Picker::steps_to(const Command& command) const {
  const auto stop = nearest_stop(*user_.view().board, command);
  return stop ? std::optional(stop->steps) : std::nullopt;
}

bool Picker::pick(const Command& command) {
  if (const Command menu{"page", "menu"}; !steps_to(command) && steps_to(menu)) pick(menu);
  const auto board = user_.view().board;
  const auto stop = nearest_stop(*board, command);
  if (!stop || ++picks_ > max_picks) throw Error(tr("The typist finds no way to write this."));
  const Cell* hit = stop->cell;
  if (habits_.slip && writes(hit)) {
    const int slip = habits_.slip();
    const Cell* neighbour = slip < 0 ? stop->before : stop->after;
    if (!writes(neighbour)) neighbour = slip < 0 ? stop->after : stop->before;
    if (slip != 0 && writes(neighbour)) hit = neighbour;
  }
  if (!user_.select([hit](const Cell& cell) { return cell.command == hit->command && cell.place == hit->place; })) {
    throw Error(tr("The scan is too quick for the typist, who needs half a second. Raise scan.step_ms."));
  }
  return hit == stop->cell;
}

bool Picker::pick_key(const char* verb, char16_t key) {
  if (!steps_to(key_command(verb, key))) pick({"shift", ""});
  return pick(key_command(verb, key));
}

void Picker::use_word_keyboard() {
  const auto shows = [this](char16_t key) { return steps_to(key_command("letter", key)).has_value(); };
  if (!shows(u'あ') && !shows(u'.')) pick({"keyboard", "words"});
}

bool Picker::spell(char16_t key) {
  use_word_keyboard();
  return pick_key("letter", key);
}

bool Picker::try_amending(char16_t key) {
  if (!steps_to(key_command("amend", key))) return false;
  pick(key_command("amend", key));
  return true;
}

bool Picker::put(char16_t character) {
  if (!steps_to(key_command("put", lower_key(character)))) {
    pick({"keyboard", find_key(Keyboard::symbols, character) ? "symbols" : "letters"});
  }
  return pick_key("put", character);
}

}  // namespace hohoemi
