#pragma once

#include <array>
#include <set>
#include <span>
#include <vector>

#include "dictionaries/ngram_counts.h"
#include "dictionaries/trigram.h"
#include "textentry/language/vocabulary.h"

namespace hohoemi {

/// All that the model remembers of the text so far.
struct History {
  Trail trail;
  std::array<std::uint32_t, 2> trigram_words{Trigram::no_word, Trigram::no_word};  ///< English; the latest last.
};

/// The probability of the next word in one language.
///
/// Each layer of counts keeps most of what it has seen and leaves the rest to the one below (Pitman-Yor smoothing):
///
///   the user's last 3, 2, 1 words  >  the lists' last 3, 2, 1 words  >  base
///   English base:   Debian's trigram
///   Japanese base:  P(class | classes before) P(word | class), each as  the user  >  the lists  >  Mozc
class WordModel {
 public:
  class Next;

  /// The dictionaries must outlive the model.
  WordModel(const EverydayModel& everyday, const Lexicon& lexicon);
  WordModel(const EverydayModel& everyday, const Trigram& trigram);

  /// Null for English.
  const Lexicon* lexicon() const { return lexicon_; }
  const Vocabulary& vocabulary() const { return vocabulary_; }

  History sentence_start() const;
  History then(const History& history, const Word& word) const;
  Word word_for(const Token& token) const;

  /// P(word | its class). Japanese.
  float within_class(const Word& word) const;

  /// That as a cost, but no higher than Mozc's; `max_cost` for a word that is gone.
  int cost_of(const Word& word) const;

  /// Finds the user's words too, and gives every word that cost.
  WordFinder word_finder() const;

  /// How often the lists and the user spell this reading so, whatever its class: ない rather than 無い.
  float spelling_share(const Entry& word) const;

  bool is_used(const Word& word) const { return word.number != Word::no_number && used_[word.number]; }

  /// Whether the word is on a list that was imported.
  bool is_imported(const Word& word) const { return imported_.contains(word.number); }
  void mark_imported(const Token& token, bool imported);

  /// False for a coarse word that the user has not used.
  bool is_welcome(const Word& word) const { return is_used(word) || !everyday_->is_unwelcome(word.entry.text); }

  /// Counts the user's words; a negative weight takes them away. Call `refresh` before the next question.
  void count(std::span<const Token> tokens, History history, int weight);
  /// Counts the end of a message after them.
  void count_end(std::span<const Token> tokens, History history, int weight);
  void refresh();

 private:
  /// Of a context's followers: `scale * (weight - discount * shared_weight(weight))` is a symbol's share.
  struct Layer {
    std::span<const Follower> followers;
    float scale = 0;
    float discount = 0;

    float share(const Follower& follower) const;
    float share_of(std::uint32_t symbol) const;
  };

  /// Layers from the top down, and what they leave to the base.
  struct Layers {
    std::array<Layer, 8> layers;
    std::size_t size = 0;
    float rest = 1;

    void push(std::span<const Follower> followers, float strength, float discount);
    std::span<const Layer> all() const { return std::span(layers).first(size); }
    float share_of(std::uint32_t symbol) const;
  };

  std::uint32_t trigram_word(std::uint32_t number) const;

  const EverydayModel* everyday_;
  const Lexicon* lexicon_ = nullptr;
  const Trigram* trigram_ = nullptr;
  Vocabulary vocabulary_;
  NgramCounts learnt_;
  std::multiset<std::uint32_t> imported_;
  bool stale_ = true;
  std::vector<std::span<const Follower>> listed_members_;  // By class.
  std::vector<std::uint32_t> numbers_;                     // By the trigram's word.
  std::vector<float> class_rests_;                         // What each class leaves to Mozc's costs.
  std::vector<float> unigrams_;                            // By number; within the class for Japanese.
  std::vector<int> weights_;                               // By number; in the lists and by the user.
  std::vector<bool> used_;
};

/// The distribution of the word after one History. It is void once the model has learnt something.
class WordModel::Next {
 public:
  Next(const WordModel& model, const History& history);

  /// Makes the later calls quicker, which pays for hundreds of words.
  void tabulate();

  float probability(const Word& word) const;
  float end_probability() const;

  /// Sets `by_number[n]` for the words in `ranges`. Its other places are left with no meaning.
  void fill(std::span<const PrefixRange> ranges, std::vector<float>& by_number);

  /// The words that the counts or the trigram have seen here, or in a like place, with at least this probability.
  std::vector<std::pair<std::uint32_t, float>> likely_words(float least) const;

 private:
  float class_probability(WordClass left) const;
  float base_probability(const Word& word) const;

  const WordModel* model_;
  Layers words_;
  Layers classes_;
  Connections connections_;
  Trigram::Followers grams_;
  std::vector<float> class_table_;
};

}  // namespace hohoemi
