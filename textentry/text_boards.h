#pragma once

#include <string>
#include <vector>

#include "core/control/board.h"
#include "textentry/keyboards.h"
#include "textentry/suggestions.h"

namespace hohoemi {

/// The pages of the text panel, each opened by `page NAME`.
enum class TextPage { letters, conversion, menu, caret, topics, phrases, remove_phrase, forget_word, confirm };

/// All that the text panel's boards are made from. Their cells carry these verbs, besides those of Session::run:
///
///   letter C, put C, mark C    spells a word, writes exactly C, changes the last kana
///   amend C                    replaces the last typed key
///   choose N, next-page        among `choices`
///   shorter, longer, as-kana, as-katakana       the segment that is being converted
///   keyboard words|katakana|letters|symbols, shift, language ja|en, private
///   delete, delete-all, undo, caret left|right|word-left|word-right|start|end
///   send, send-enter, speak, read-aloud
///   page NAME, topic NAME, add-phrase, confirm
struct TextScreen {
  TextPage page = TextPage::letters;
  Language language = Language::japanese;
  Keyboard keyboard = Keyboard::kana;
  bool shift = false;
  bool secret = false;
  bool has_own_phrases = false;     ///< In the topic that is open.
  std::string subject;              ///< The topic's label, or the text that is to be removed or forgotten.
  std::vector<Suggestion> choices;  ///< The changing cells of this page, the first to be reached first.
  std::size_t sheet = 0;            ///< Which of the `sheets` of a long list the `choices` are.
  std::size_t sheets = 1;
};

/// The letters of the default layout.
Board quick_board(const TextScreen& screen);

/// The letters and the conversion of Shima 2012, figure 5.
Board classic_board(const TextScreen& screen);

/// Every other page, in both layouts.
Board text_page_board(const TextScreen& screen);

}  // namespace hohoemi
