#include "dictionaries/dictionary_file.h"

#include <array>
#include <cstring>
#include <fstream>

#include "core/error.h"
#include "core/translate.h"
#include "dictionaries/unicode.h"

namespace hohoemi {
namespace {

constexpr std::array<char, 8> dictionary_magic{'H', 'O', 'H', 'O', 'D', 'I', 'C', '\n'};
constexpr std::size_t max_arrays = 12;

/// Whole blocks follow from the start of the file, and after them a checksum for each.
struct FileHeader {
  struct Extent {
    std::uint32_t offset;
    std::uint32_t size;
  };

  std::array<char, 8> magic;
  std::uint32_t version;
  std::uint32_t blocks;
  std::uint64_t name_hash;
  std::array<Extent, max_arrays> arrays;
};

std::uint64_t checksum_of(std::string_view bytes) {
  std::uint64_t sum = bytes.size();
  for (std::size_t at = 0; at + 8 <= bytes.size(); at += 8) {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes.data() + at, 8);
    sum = std::rotl((sum ^ word) * 0x9e3779b97f4a7c15, 29);
  }
  return sum;
}

std::uint32_t block_checksum(std::string_view file, std::size_t block) {
  const std::uint64_t sum = checksum_of(file.substr(block * DictionaryFile::block_size, DictionaryFile::block_size));
  return static_cast<std::uint32_t>(sum ^ (sum >> 32));
}

void pad_to_multiple(std::string& bytes, std::size_t unit) { bytes.resize((bytes.size() + unit - 1) / unit * unit); }

}  // namespace

DictionaryFile::DictionaryFile(const std::filesystem::path& path, std::size_t arrays) : path_(path), file_(path) {
  const std::string_view bytes = file_.bytes();
  if (bytes.size() < block_size) damaged();
  FileHeader header{};
  std::memcpy(&header, bytes.data(), sizeof header);
  if (header.magic != dictionary_magic) damaged();
  if (header.version != format_version) {
    throw Error(tr("The dictionary {} belongs to another version. Install Hohoemi again.", path_.string()));
  }
  const std::uint64_t body = std::uint64_t{header.blocks} * block_size;
  if (bytes.size() != body + std::uint64_t{header.blocks} * sizeof(std::uint32_t)) damaged();
  checksums_ = {reinterpret_cast<const std::uint32_t*>(bytes.data() + body), header.blocks};
  checked_.resize(header.blocks);
  check_block(0);
  if (header.name_hash != hash_text(path.filename().u16string())) damaged();
  identity_ = checksum_of(bytes.substr(body));
  for (const auto& extent : std::span(header.arrays).first(arrays)) {
    if (extent.offset % 8 != 0 || std::uint64_t{extent.offset} + extent.size > body) damaged();
    arrays_.push_back(bytes.substr(extent.offset, extent.size));
  }
}

void DictionaryFile::damaged() const {
  throw Error(tr("The dictionary {} is damaged. Install Hohoemi again.", path_.string()));
}

void DictionaryFile::check_block(std::size_t block) const {
  if (block_checksum(file_.bytes(), block) != checksums_[block]) damaged();
  checked_[block] = 1;
}

void write_dictionary(const std::filesystem::path& path, const std::vector<std::string_view>& arrays) {
  FileHeader header{dictionary_magic, DictionaryFile::format_version, 0, hash_text(path.filename().u16string()), {}};
  std::string body(sizeof header, '\0');
  for (std::size_t number = 0; number < arrays.size(); ++number) {
    pad_to_multiple(body, 8);
    header.arrays.at(number) = {static_cast<std::uint32_t>(body.size()),
                                static_cast<std::uint32_t>(arrays[number].size())};
    body += arrays[number];
  }
  pad_to_multiple(body, DictionaryFile::block_size);
  header.blocks = body.size() / DictionaryFile::block_size;
  std::memcpy(body.data(), &header, sizeof header);
  std::vector<std::uint32_t> checksums(header.blocks);
  for (std::size_t block = 0; block < checksums.size(); ++block) checksums[block] = block_checksum(body, block);

  const auto unfinished = std::filesystem::path(path) += ".new";
  std::ofstream out(unfinished, std::ios::binary);
  out << body << bytes_of(checksums);
  out.close();
  if (!out) throw Error(tr("Cannot write the dictionary {}. Is the disk full?", path.string()));
  std::filesystem::rename(unfinished, path);
}

}  // namespace hohoemi
