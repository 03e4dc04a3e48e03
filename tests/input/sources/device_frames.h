#pragma once

// What the devices send, built forwards from their makers' descriptions.

#include <array>
#include <string>
#include <vector>

namespace hohoemi::test {

inline std::string cyton_packet(int counter, const std::vector<int>& counts) {
  std::string packet{'\xA0', static_cast<char>(counter)};
  for (const int count : counts) {
    for (const int shift : {16, 8, 0}) packet += static_cast<char>(count >> shift);
  }
  packet.resize(32);
  return packet + '\xC0';
}

inline std::string spikerbox_frame(const std::vector<int>& counts) {
  std::string frame;
  for (const int count : counts) {
    frame += static_cast<char>(count >> 7 | (frame.empty() ? 0x80 : 0));
    frame += static_cast<char>(count & 0x7F);
  }
  return frame;
}

inline std::string spikerbox_message(const std::string& text) {
  return "\xFF\xFF\x01\x01\x80\xFF" + text + "\xFF\xFF\x01\x01\x81\xFF";
}

inline std::string bitalino_frame(int sequence, std::vector<int> a) {
  const std::size_t length = a.size() <= 4 ? (12 + 10 * a.size() + 7) / 8 : 8;
  a.resize(6);
  const std::array<int, 8> bytes{
      a[4] << 6 | a[5], a[3] << 4 | a[4] >> 2, a[2] << 6 | a[3] >> 4, a[2] >> 2, a[1], a[0] << 2 | a[1] >> 8,
      a[0] >> 6,        sequence << 4};
  std::string frame(bytes.end() - length, bytes.end());
  int crc = 0;
  for (const char byte : frame) {
    for (int bit = 7; bit >= 0; --bit) crc = ((crc << 1) & 0x0F) ^ ((crc & 8) != 0 ? 3 : 0) ^ (byte >> bit & 1);
  }
  frame.back() = static_cast<char>(frame.back() | crc);
  return frame;
}

}  // namespace hohoemi::test
