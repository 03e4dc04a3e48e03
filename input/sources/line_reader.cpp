#include "input/sources/line_reader.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <system_error>
#include <utility>

#include "core/translate.h"

namespace hohoemi {

LineReader::LineReader(const std::filesystem::path& file) : name_(file.string()) {
  std::error_code ignored;
  if (std::filesystem::is_directory(file, ignored)) throw error(tr("this is a folder. Name a file in it."));
  stream_.open(file, std::ios::binary);
  if (stream_) return;
  if (errno == ENOENT) throw error(tr("there is no such file. Check its name and folder."));
  throw error(tr("cannot open it ({}).", std::generic_category().message(errno)));
}

Error LineReader::error(const std::string& cause) const { return Error(name_ + ": " + cause); }

Error LineReader::error_at(std::size_t line, const std::string& cause) const {
  return Error(tr("{}, line {}: {}", name_, line, cause));
}

bool LineReader::fill() {
  text_.clear();
  at_ = 0;
  while (text_.empty()) {
    if (damaged_) {
      throw error_at(number_ + 1, tr("this is not text, or its encoding is damaged. Save the file as CSV in UTF-8."));
    }
    if (ended_) return false;
    std::array<char, 16'384> bytes{};
    stream_.read(bytes.data(), bytes.size());
    if (stream_.bad()) throw error(tr("cannot read it. Was the disk taken out?"));
    ended_ = stream_.eof();
    damaged_ = !decoder_.decode({bytes.data(), static_cast<std::size_t>(stream_.gcount())}, ended_, text_);
  }
  return true;
}

bool LineReader::next(std::string& line) {
  line.clear();
  while (at_ < text_.size() || fill()) {
    if (std::exchange(after_return_, false) && text_[at_] == '\n') {
      ++at_;
      continue;
    }
    const auto start = text_.begin() + at_;
    const auto stop = std::find_if(start, text_.end(), [](char letter) { return letter == '\n' || letter == '\r'; });
    line.append(start, stop);
    if (line.size() > max_line_length) {
      throw error_at(number_ + 1, tr("the line is longer than {} bytes. Is this the right file?", max_line_length));
    }
    at_ = stop - text_.begin();
    if (stop == text_.end()) continue;
    after_return_ = text_[at_++] == '\r';
    ++number_;
    return true;
  }
  if (!line.empty()) ++number_;
  return !line.empty();
}

}  // namespace hohoemi
