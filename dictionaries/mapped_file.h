#pragma once

#include <filesystem>
#include <string_view>

namespace hohoemi {

/// A whole file, mapped read-only, so that it costs no private memory and no time until it is used.
class MappedFile {
 public:
  /// Throws Error if it is no readable regular file.
  explicit MappedFile(const std::filesystem::path& path);
  MappedFile(const MappedFile&) = delete;
  MappedFile& operator=(const MappedFile&) = delete;
  ~MappedFile();

  std::string_view bytes() const { return {static_cast<const char*>(address_), size_}; }

 private:
  void* address_ = nullptr;
  std::size_t size_ = 0;
};

}  // namespace hohoemi
