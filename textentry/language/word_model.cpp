#include "textentry/language/word_model.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace hohoemi {
namespace {

// A strength is the number of occurrences that the layers below are worth.
constexpr float user_discount = 0.75;
constexpr float user_phrase_strength = 0.5;
constexpr float user_pair_strength = 15;
constexpr float user_class_strength = 100;
constexpr float user_member_strength = 80;
constexpr float user_english_word_strength = 6000;
constexpr float spelling_strength = 4;
constexpr float list_discount = 0.8;
constexpr float list_phrase_strength = 2;
constexpr float list_pair_strength = 15;
constexpr float list_class_strength = 15;
constexpr float list_member_strength = 150;
constexpr float list_english_phrase_strength = 6;
constexpr float list_english_pair_strength = 100;
constexpr float list_english_word_strength = 200000;

/// A word that only its counts vouch for has no chance without them.
const std::vector<float>& chances_by_cost() {
  static const std::vector<float> chances = [] {
    std::vector<float> table(max_cost + 1);
    for (int cost = 0; cost < max_cost; ++cost) table[cost] = std::exp(-cost / cost_per_nat);
    return table;
  }();
  return chances;
}

float chance_of(const Trigram::GramRow& gram, float log_backoff) {
  return std::exp(gram.log_probability * Trigram::nats_per_unit + log_backoff);
}

}  // namespace

float WordModel::Layer::share(const Follower& follower) const {
  return scale * (follower.weight - discount * shared_weight(follower.weight));
}

float WordModel::Layer::share_of(std::uint32_t symbol) const {
  const auto found = std::ranges::lower_bound(followers, symbol, {}, &Follower::symbol);
  return found != followers.end() && found->symbol == symbol ? share(*found) : 0;
}

void WordModel::Layers::push(std::span<const Follower> followers, float strength, float discount) {
  if (followers.empty()) return;
  std::int64_t total = 0;
  std::int64_t shared = 0;
  for (const Follower& follower : followers) {
    total += follower.weight;
    shared += shared_weight(follower.weight);
  }
  const float scale = rest / (total + strength * unit_weight);
  layers.at(size++) = {followers, scale, discount};
  rest = scale * (strength * unit_weight + discount * shared);
}

float WordModel::Layers::share_of(std::uint32_t symbol) const {
  float sum = 0;
  for (const Layer& layer : all()) sum += layer.share_of(symbol);
  return sum;
}

WordModel::WordModel(const EverydayModel& everyday, const Lexicon& lexicon)
    : everyday_(&everyday), lexicon_(&lexicon), vocabulary_(everyday, &lexicon) {
  for (WordClass left = 0; left < lexicon.classes().count; ++left) {
    listed_members_.push_back(everyday.followers(Trail::member_key(left)));
  }
}

WordModel::WordModel(const EverydayModel& everyday, const Trigram& trigram)
    : everyday_(&everyday), trigram_(&trigram), vocabulary_(everyday, nullptr), numbers_(trigram.size(), end_word) {
  listed_members_.push_back(everyday.followers(Trail::member_key(edge_class)));
  for (std::uint32_t number = 0; number < vocabulary_.size(); ++number) {
    if (const std::uint32_t word = everyday.source(number); word < numbers_.size()) numbers_[word] = number;
  }
}

std::uint32_t WordModel::trigram_word(std::uint32_t number) const {
  return number < everyday_->words().size() ? everyday_->source(number) : Trigram::no_word;
}

History WordModel::sentence_start() const {
  return {Trail::sentence_start(), {Trigram::no_word, trigram_ != nullptr ? trigram_->find(u"<s>") : Trigram::no_word}};
}

History WordModel::then(const History& history, const Word& word) const {
  if (is_sentence_end(word.entry.text)) return sentence_start();
  if (trigram_ == nullptr) return {history.trail.then(word.entry.text, word.entry.right)};
  return {history.trail.then(word.entry.reading, edge_class), {history.trigram_words[1], trigram_word(word.number)}};
}

Word WordModel::word_for(const Token& token) const {
  if (const std::uint32_t number = vocabulary_.find(token.entry()); number != Word::no_number)
    return vocabulary_.word(number);
  Entry entry = token.entry();
  if (const auto row = lexicon_ != nullptr ? lexicon_->find(entry) : std::nullopt) entry = lexicon_->words()[*row];
  return {entry};
}

float WordModel::within_class(const Word& word) const {
  if (word.number != Word::no_number) return unigrams_[word.number];
  return class_rests_[word.entry.left] * chances_by_cost()[word.entry.cost];
}

int WordModel::cost_of(const Word& word) const {
  const float probability = within_class(word);
  return probability > 0 ? std::min<int>(word.entry.cost, -cost_per_nat * std::log(probability)) : max_cost;
}

WordFinder WordModel::word_finder() const {
  return [this](std::u16string_view text) {
    std::vector<Entry> words = lexicon_->words_starting(text);
    for (const std::uint32_t number : vocabulary_.own_words()) {
      if (text.starts_with(vocabulary_.entry(number).text)) words.push_back(vocabulary_.entry(number));
    }
    for (Entry& word : words) word.cost = cost_of({word, vocabulary_.find(word)});
    return words;
  };
}

float WordModel::spelling_share(const Entry& word) const {
  float own = spelling_strength * unit_weight;
  float all = own;
  for (const auto number :
       vocabulary_.numbers(vocabulary_.all().descendant(word.reading, vocabulary_).complete(vocabulary_))) {
    const Entry& rival = vocabulary_.entry(number);
    if (rival.text == word.text) own += weights_[number];
    all += weights_[number];
  }
  return own / all;
}

void WordModel::count(std::span<const Token> tokens, History history, int weight) {
  stale_ = true;
  for (const Token& token : tokens) {
    const bool ends = trigram_ != nullptr && is_sentence_end(token.text);
    const std::uint32_t number = ends ? end_word : vocabulary_.add(token);
    learnt_.add(history.trail, number, token.left, weight);
    history = ends ? sentence_start() : then(history, vocabulary_.word(number));
  }
}

void WordModel::mark_imported(const Token& token, bool imported) {
  const std::uint32_t number = vocabulary_.add(token);
  if (imported) {
    imported_.insert(number);
  } else {
    imported_.extract(number);
  }
}

void WordModel::count_end(std::span<const Token> tokens, History history, int weight) {
  if (tokens.empty() || is_sentence_end(tokens.back().text)) return;
  for (const Token& token : tokens.last(std::min<std::size_t>(tokens.size(), 3))) {
    history = then(history, {token.entry()});
  }
  learnt_.add(history.trail, end_word, edge_class, weight);
}

void WordModel::refresh() {
  if (!std::exchange(stale_, false)) return;
  const std::vector<float>& chances = chances_by_cost();
  unigrams_.assign(vocabulary_.size(), 0);
  weights_.assign(vocabulary_.size(), 0);
  used_.assign(vocabulary_.size(), false);
  class_rests_.assign(listed_members_.size(), 1);
  for (std::size_t left = 0; left < class_rests_.size(); ++left) {
    const ContextKey key = Trail::member_key(left);
    for (const Follower& follower : learnt_.followers(key)) used_[follower.symbol] = true;
    Layers members;
    members.push(learnt_.followers(key), user_member_strength, user_discount);
    members.push(listed_members_[left], list_member_strength, list_discount);
    for (const Layer& layer : members.all()) {
      for (const Follower& follower : layer.followers) {
        weights_.at(follower.symbol) += follower.weight;
        if (lexicon_ != nullptr) unigrams_[follower.symbol] += layer.share(follower);
      }
    }
    if (lexicon_ != nullptr) class_rests_[left] = members.rest;
  }
  for (std::uint32_t number = 0; number < vocabulary_.size(); ++number) {
    const Entry& entry = vocabulary_.entry(number);
    unigrams_[number] += class_rests_[entry.left] * chances[entry.cost];
  }
}

WordModel::Next::Next(const WordModel& model, const History& history) : model_(&model) {
  const Trail& trail = history.trail;
  const bool english = model.trigram_ != nullptr;
  const auto learnt = [&](Order order) { return model.learnt_.followers(trail.key(order)); };
  const auto listed = [&](Order order) { return model.everyday_->followers(trail.key(order)); };
  const float phrase_strength = english ? list_english_phrase_strength : list_phrase_strength;
  words_.push(learnt(Order::three_words), user_phrase_strength, user_discount);
  words_.push(learnt(Order::two_words), user_phrase_strength, user_discount);
  words_.push(learnt(Order::one_word), user_pair_strength, user_discount);
  if (english) {
    words_.push(model.learnt_.followers(Trail::member_key(edge_class)), user_english_word_strength, user_discount);
  }
  words_.push(listed(Order::three_words), phrase_strength, list_discount);
  words_.push(listed(Order::two_words), phrase_strength, list_discount);
  words_.push(listed(Order::one_word), english ? list_english_pair_strength : list_pair_strength, list_discount);
  if (english) {
    words_.push(model.listed_members_[edge_class], list_english_word_strength, list_discount);
    grams_ = model.trigram_->after(history.trigram_words[0], history.trigram_words[1]);
    return;
  }
  classes_.push(learnt(Order::two_classes), user_class_strength, user_discount);
  classes_.push(learnt(Order::one_class), user_class_strength, user_discount);
  classes_.push(listed(Order::two_classes), list_class_strength, list_discount);
  classes_.push(listed(Order::one_class), list_class_strength, list_discount);
  connections_ = model.lexicon_->after(trail.last_class());
}

void WordModel::Next::tabulate() {
  if (model_->lexicon_ == nullptr || !class_table_.empty()) return;
  const std::vector<float>& chances = chances_by_cost();
  class_table_.resize(model_->class_rests_.size());
  for (std::size_t left = 0; left < class_table_.size(); ++left) {
    class_table_[left] = classes_.rest * chances[connections_.cost(left)];
  }
  for (const Layer& layer : classes_.all()) {
    for (const Follower& follower : layer.followers) class_table_.at(follower.symbol) += layer.share(follower);
  }
}

float WordModel::Next::class_probability(WordClass left) const {
  if (!class_table_.empty()) return class_table_[left];
  return classes_.share_of(left) + classes_.rest * chances_by_cost()[connections_.cost(left)];
}

float WordModel::Next::base_probability(const Word& word) const {
  if (model_->lexicon_ != nullptr) return class_probability(word.entry.left) * model_->within_class(word);
  const std::uint32_t known = model_->trigram_word(word.number);
  return known == Trigram::no_word ? 0 : std::exp(model_->trigram_->log_probability(grams_, known));
}

float WordModel::Next::probability(const Word& word) const {
  const bool counted = word.number != Word::no_number && model_->weights_[word.number] > 0;
  return (counted ? words_.share_of(word.number) : 0) + words_.rest * base_probability(word);
}

float WordModel::Next::end_probability() const {
  const Trigram* trigram = model_->trigram_;
  const float base = trigram != nullptr ? std::exp(trigram->log_probability(grams_, trigram->find(u"</s>")))
                                        : class_probability(edge_class);
  return words_.share_of(end_word) + words_.rest * base;
}

void WordModel::Next::fill(std::span<const PrefixRange> ranges, std::vector<float>& by_number) {
  tabulate();
  const Vocabulary& vocabulary = model_->vocabulary_;
  by_number.resize(vocabulary.size());
  const float to_unigram = words_.rest * std::exp(grams_.log_to_unigram);
  for (const PrefixRange& range : ranges) {
    for (const std::uint32_t number : vocabulary.numbers(range)) {
      const float of_class = class_table_.empty() ? 1 : class_table_[vocabulary.head(number).left];
      by_number[number] = to_unigram * of_class * model_->unigrams_[number];
    }
  }
  for (const auto& gram : grams_.bigrams) {
    by_number[model_->numbers_.at(gram.word)] = words_.rest * chance_of(gram, grams_.log_to_bigram);
  }
  for (const auto& gram : grams_.trigrams) by_number[model_->numbers_.at(gram.word)] = words_.rest * chance_of(gram, 0);
  for (const Layer& layer : words_.all()) {
    for (const Follower& follower : layer.followers) by_number.at(follower.symbol) += layer.share(follower);
  }
}

std::vector<std::pair<std::uint32_t, float>> WordModel::Next::likely_words(float least) const {
  const float least_share = least / 3;  // Several layers may add up.
  std::vector<std::uint32_t> numbers;
  for (const Layer& layer : words_.all()) {
    for (const Follower& follower : layer.followers) {
      if (layer.scale * follower.weight >= least_share) numbers.push_back(follower.symbol);
    }
  }
  for (const Layer& layer : classes_.all()) {
    for (const Follower& left : layer.followers) {
      const float of_class = words_.rest * layer.scale * left.weight;
      if (of_class < least_share) continue;
      for (const Follower& member : model_->listed_members_.at(left.symbol)) {
        if (of_class * model_->unigrams_[member.symbol] >= least_share) numbers.push_back(member.symbol);
      }
    }
  }
  const float least_log = std::log(least_share / words_.rest) / Trigram::nats_per_unit;
  for (const auto grams : {grams_.trigrams, grams_.bigrams}) {
    for (const auto& gram : grams) {
      if (gram.log_probability >= least_log) numbers.push_back(model_->numbers_.at(gram.word));
    }
  }
  std::ranges::sort(numbers);
  numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
  std::vector<std::pair<std::uint32_t, float>> likely;
  for (const std::uint32_t number : numbers) {
    const float chance = number == end_word ? 0 : probability(model_->vocabulary_.word(number));
    if (chance >= least) likely.emplace_back(number, chance);
  }
  return likely;
}

}  // namespace hohoemi
