#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hohoemi {

/// Which part of a reading may belong to which part of its text, judged by the kana that the two share.
/// It knows no kanji's reading, so it allows every cut that those kana leave open.
class Alignment {
 public:
  /// So many units of the text, and of the reading, lie before it.
  struct Cut {
    std::size_t text = 0;
    std::size_t reading = 0;

    bool operator==(const Cut&) const = default;
  };

  /// Where the kana of the two disagree, they are no guide. If even the lengths do, `allows` no cut at all.
  Alignment(std::u16string_view reading, std::u16string_view text);

  bool allows(Cut cut) const;

  /// The allowed cuts at this place in the reading that lie further on in the text than `from`.
  std::vector<Cut> cuts_at(std::size_t reading, Cut from) const;

 private:
  void align(std::u16string_view reading, std::u16string_view text, bool by_kana);

  std::vector<std::vector<bool>> allowed_;  ///< By text, then by reading.
};

}  // namespace hohoemi
