#include "dictionaries/analysis.h"

#include <algorithm>

#include "dictionaries/unicode.h"

namespace hohoemi {
namespace {

constexpr std::size_t analysis_beam = 24;
constexpr std::size_t max_unknown_size = 24;
constexpr std::size_t max_kana_per_character = 5;
/// The lexicon has set phrases such as 毎日食べ. Split up, their words share their counts with other phrases.
constexpr int compound_cost = 1500;
constexpr std::uint16_t number_cost = 2500;
constexpr std::uint16_t unknown_cost = 9500;
constexpr std::uint16_t unknown_reading_cost = 14000;

/// Viterbi over the text. With a reading, a path must also spell that, so a node knows how much of it is used.
class TextLattice {
 public:
  TextLattice(const Lexicon& lexicon, std::u16string_view text, std::u16string_view reading, const WordFinder& finder)
      : lexicon_(lexicon),
        finder_(finder),
        text_(text),
        hiragana_(to_hiragana(text)),
        reading_(reading),
        nodes_(text.size() + 1) {
    nodes_[0].emplace_back();
    for (std::size_t at = 0; at < text.size(); ++at) {
      keep_best(nodes_[at]);
      if (!nodes_[at].empty()) extend_from(at);
    }
  }

  /// Empty if the text cannot have the reading.
  std::vector<std::vector<Token>> best(std::size_t count, bool finished) {
    std::vector<Node>& ends = nodes_.back();
    std::erase_if(ends, [this](const Node& node) { return node.read != reading_.size(); });
    for (Node& node : ends) node.cost += finished ? lexicon_.after(node.word.right).cost(edge_class) : 0;
    keep_best(ends);
    std::vector<std::vector<Token>> analyses;
    for (const Node& end : std::span(ends).first(std::min(count, ends.size()))) {
      std::vector<Token>& tokens = analyses.emplace_back();
      std::size_t at = text_.size();
      for (const Node* node = &end; at > 0; node = &nodes_[at][node->previous]) {
        const Entry& word = node->word;
        tokens.push_back({std::u16string(word.text), std::u16string(word.reading), word.left, word.right});
        at -= word.text.size();
      }
      std::ranges::reverse(tokens);
    }
    return analyses;
  }

 private:
  struct Node {
    Entry word;
    std::size_t read = 0;
    std::size_t previous = 0;
    int cost = 0;
  };

  static void keep_best(std::vector<Node>& nodes) {
    std::ranges::stable_sort(nodes, {}, &Node::cost);
    if (nodes.size() > analysis_beam) nodes.resize(analysis_beam);
  }

  void extend_from(std::size_t at) {
    const std::u16string_view rest = text_.substr(at);
    const Script script = script_of(rest.front());
    // Digits keep themselves as their reading unless one is given: a voice reads 12 better than いちに.
    std::vector<Entry> words;
    if (script != Script::digit || !reading_.empty()) words = finder_ ? finder_(rest) : lexicon_.words_starting(rest);
    const bool by_character = script == Script::hiragana || script == Script::kanji;
    const std::size_t size = by_character ? 1 : script_run(rest.substr(0, max_unknown_size));
    const ClassNames& classes = lexicon_.classes();
    WordClass kind = script == Script::other ? classes.symbol : classes.noun;
    if (script == Script::digit) kind = classes.number;
    Entry unknown{std::u16string_view(hiragana_).substr(at, size), rest.substr(0, size), kind, kind,
                  script == Script::digit ? number_cost : unknown_cost};
    if (by_character) unknown.cost = unknown_reading_cost;
    words.push_back(unknown);
    for (std::size_t index = 0; index < nodes_[at].size(); ++index) {
      const Connections next = lexicon_.after(nodes_[at][index].word.right);
      for (const Entry& word : words) connect(at, index, next, word);
      if (script == Script::hiragana || reading_.empty()) continue;
      const std::u16string_view unread = reading_.substr(nodes_[at][index].read);
      Entry guess = unknown;
      guess.text = rest.substr(0, script_run(rest.substr(0, max_unknown_size)));
      for (std::size_t kana = 1; kana <= std::min(unread.size(), max_kana_per_character * guess.text.size()); ++kana) {
        guess.reading = unread.substr(0, kana);
        guess.cost = script == Script::digit ? unknown_cost : unknown_reading_cost;
        connect(at, index, next, guess);
      }
    }
  }

  void connect(std::size_t at, std::size_t index, const Connections& next, const Entry& word) {
    const Node& from = nodes_[at][index];
    if (!reading_.empty() && !reading_.substr(from.read).starts_with(word.reading)) return;
    const Node node{word, reading_.empty() ? 0 : from.read + word.reading.size(), index,
                    from.cost + next.cost(word.left) + word.cost + (word.left != word.right ? compound_cost : 0)};
    std::vector<Node>& rivals = nodes_[at + word.text.size()];
    const auto same = std::ranges::find_if(
        rivals, [&](const Node& rival) { return rival.word.right == word.right && rival.read == node.read; });
    if (same == rivals.end()) {
      rivals.push_back(node);
    } else if (node.cost < same->cost) {
      *same = node;
    }
  }

  const Lexicon& lexicon_;
  const WordFinder& finder_;
  std::u16string_view text_;
  std::u16string hiragana_;
  std::u16string_view reading_;
  std::vector<std::vector<Node>> nodes_;
};

bool is_word_character(char16_t unit) { return script_of(unit) == Script::latin || script_of(unit) == Script::digit; }

}  // namespace

std::vector<Token> split_japanese(const Lexicon& lexicon, std::u16string_view text, std::u16string_view reading,
                                  const WordFinder& finder) {
  if (text.empty()) return {};
  auto best = TextLattice(lexicon, text, reading, finder).best(1, true);
  if (!best.empty()) return std::move(best.front());
  return {{std::u16string(text), std::u16string(reading), lexicon.classes().noun, lexicon.classes().noun}};
}

std::vector<std::vector<Token>> split_unfinished_japanese(const Lexicon& lexicon, std::u16string_view text,
                                                          const WordFinder& finder) {
  constexpr std::size_t endings = 4;
  return TextLattice(lexicon, text, {}, finder).best(endings, false);
}

std::vector<Token> split_english(std::u16string_view text) {
  std::vector<Token> tokens;
  std::u16string word;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    const char16_t unit = at < text.size() ? text[at] : u' ';
    const bool inner = !word.empty() && at + 1 < text.size() && is_word_character(text[at + 1]);
    if (is_word_character(unit)) {
      word += unit;
    } else if (inner && (unit == u'\'' || unit == u'’')) {
      word += u'\'';
    } else {
      if (!word.empty()) tokens.push_back({word, to_lower_case(word)});
      const bool title = word == u"Mr" || word == u"Mrs" || word == u"Ms" || word == u"Dr";
      const bool stop = ends_sentence(unit) || (unit == u'.' && !inner && !title);
      if (stop && (tokens.empty() || tokens.back().text != u".")) tokens.push_back({u".", u"."});
      word.clear();
    }
  }
  return tokens;
}

bool is_sentence_end(std::u16string_view token_text) {
  return token_text == u"." || (!token_text.empty() && ends_sentence(token_text.back()));
}

}  // namespace hohoemi
