#include <algorithm>

#include "app/music/midi_file.h"
#include "core/error.h"
#include "core/translate.h"

namespace hohoemi {
namespace {

std::string big_endian(std::int64_t value, int bytes) {
  std::string text;
  for (int byte = bytes - 1; byte >= 0; --byte) text += static_cast<char>(value >> 8 * byte);
  return text;
}

std::string variable_length(std::int64_t value) {
  std::string text(1, static_cast<char>(value & 0x7F));
  while ((value >>= 7) > 0) text.insert(text.begin(), static_cast<char>(0x80 | (value & 0x7F)));
  return text;
}

std::string meta_event(int type, std::string_view data) {
  return big_endian(0xFF00 | type, 3) + variable_length(std::ssize(data)) + std::string(data);
}

std::string midi_chunk(const std::string& name, const std::string& data) {
  return name + big_endian(std::ssize(data), 4) + data;
}

}  // namespace

std::string midi_bytes(const Performance& performance, std::string_view title) {
  constexpr int ticks_a_quarter = 1000;
  constexpr Duration tick = 500us;
  std::string track = meta_event(0x03, title) + meta_event(0x51, big_endian(tick.count() * ticks_a_quarter, 3));
  std::int64_t last = 0;
  for (const auto& [time, message] : performance) {
    if (time > 24h) throw Error(tr("The performance lasts over {} hours. Are the motions' times in seconds?", 24));
    const std::int64_t at = std::max(last, (time + tick / 2) / tick);
    track += variable_length(at - last);
    for (const unsigned char byte : message.bytes()) track += static_cast<char>(byte);
    last = at;
  }
  track += meta_event(0x2F, "");
  return midi_chunk("MThd", big_endian(0, 2) + big_endian(1, 2) + big_endian(ticks_a_quarter, 2)) +
         midi_chunk("MTrk", track);
}

}  // namespace hohoemi
