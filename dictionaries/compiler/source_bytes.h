#pragma once

#include <cstring>
#include <filesystem>
#include <string>
#include <string_view>

namespace hohoemi {

/// Throws Error, with the Debian package to install, if the file cannot be read.
std::string read_source(const std::filesystem::path& file, std::string_view package);

/// Throws Error unless `holds`: the data is not laid out as this compiler knows it.
void expect_format(bool holds, std::string_view what);

/// The little-endian value at a byte offset.
template <typename T>
T value_at(std::string_view bytes, std::size_t offset) {
  expect_format(offset <= bytes.size() && sizeof(T) <= bytes.size() - offset, "a value lies past the end");
  T value;
  std::memcpy(&value, bytes.data() + offset, sizeof value);
  return value;
}

}  // namespace hohoemi
