#pragma once

#include <cstddef>
#include <filesystem>
#include <fstream>
#include <string>

#include "core/error.h"
#include "input/sources/text_decoding.h"

namespace hohoemi {

/// The longest line of a text file, in bytes of UTF-8.
inline constexpr std::size_t max_line_length = 65'536;

/// The lines of a text file or a pipe, in any encoding and with any line ends, in constant memory.
class LineReader {
 public:
  /// Throws an Error that says why the file cannot be opened.
  explicit LineReader(const std::filesystem::path& file);

  /// Replaces `line` with the next one, without its end. Throws Error at one that is too long or is not text.
  bool next(std::string& line);

  /// Of the line last read, counted from 1.
  std::size_t number() const { return number_; }

  /// As TextDecoder tells it.
  std::string_view encoding() const { return decoder_.encoding(); }

  /// "cheek.csv: cause" and "cheek.csv, line 412: cause".
  Error error(const std::string& cause) const;
  Error error_at(std::size_t line, const std::string& cause) const;

 private:
  bool fill();

  std::string name_;
  std::ifstream stream_;
  TextDecoder decoder_;
  std::string text_;
  std::size_t at_ = 0;
  std::size_t number_ = 0;
  bool after_return_ = false;
  bool ended_ = false;
  bool damaged_ = false;
};

}  // namespace hohoemi
