#include "input/sources/spikerbox_decoder.h"

#include <algorithm>
#include <utility>

namespace hohoemi {
namespace {

constexpr std::string_view message_start = "\xFF\xFF\x01\x01\x80\xFF";
constexpr std::string_view message_end = "\xFF\xFF\x01\x01\x81\xFF";
constexpr std::size_t longest_message = 128;
constexpr std::size_t frames_to_agree = 8;
constexpr std::size_t most_lost_frames = 1000;

}  // namespace

void SpikerBoxDecoder::start_again() {
  samples = {};
  good_samples = 0;
  agreeing_ = 0;
}

std::optional<double> SpikerBoxDecoder::rate() const {
  if (model_ == "HUMANSB") return 5000;
  if (model_ == "MSBPCDC") return 10'000;
  const bool shares = model_.empty() || model_.ends_with("SS") || model_ == "MUSCUSB1" || model_ == "HBLEOSB";
  return shares ? std::optional(10'000.0 / std::max(samples.channels, 1)) : std::nullopt;
}

void SpikerBoxDecoder::feed(std::string_view bytes) {
  for (const char byte : bytes) {
    if (message_) {
      *message_ += byte;
      if (message_->ends_with(message_end) || message_->size() > longest_message) take_message();
      continue;
    }
    maybe_mark_ += byte;
    while (!message_start.starts_with(maybe_mark_)) {
      take_data(maybe_mark_.front());
      maybe_mark_.erase(0, 1);
    }
    if (maybe_mark_ != message_start) continue;
    maybe_mark_.clear();
    message_.emplace();
  }
}

void SpikerBoxDecoder::take_message() {
  const std::string text = std::exchange(message_, std::nullopt).value_or("");
  if (!text.ends_with(message_end)) {
    // Its end mark was lost, and it has swallowed frames.
    lost_ += std::ranges::count_if(text, [](char byte) { return (byte & 0x80) != 0; });
    frame_.clear();
  } else if (const std::size_t key = text.find("HWT:"); key != std::string::npos) {
    model_ = text.substr(key + 4, text.find_first_of(";\xFF", key) - key - 4);
  }
}

void SpikerBoxDecoder::take_data(char byte) {
  const bool starts_frame = (byte & 0x80) != 0;
  if (starts_frame && !frame_.empty()) take_frame();
  if (starts_frame) frame_.clear();
  if ((starts_frame || !frame_.empty()) && frame_.size() < longest_message) frame_ += byte;
}

void SpikerBoxDecoder::take_frame() {
  const std::size_t before = sample_.size();
  sample_.clear();
  for (std::size_t at = 0; at + 1 < frame_.size(); at += 2)
    sample_.push_back((frame_[at] & 0x7F) << 7 | frame_[at + 1]);
  const bool whole = frame_.size() % 2 == 0;
  if (samples.channels == 0) {
    agreeing_ = whole && sample_.size() == before ? agreeing_ + 1 : 0;
    if (agreeing_ < frames_to_agree) return;
    samples.channels = static_cast<int>(sample_.size());
    centre_ = model_ == "HUMANSB" || std::ranges::max(sample_) > 1023 ? 8192 : 512;
    lost_ = 0;
  }
  if (!whole || std::ssize(sample_) != samples.channels || std::ranges::max(sample_) >= 2 * centre_) {
    const std::size_t length = 2 * static_cast<std::size_t>(samples.channels);
    lost_ += (frame_.size() + length - 1) / length;
    return;
  }
  for (double& value : sample_) value -= centre_;
  put(sample_, std::min(std::exchange(lost_, 0), most_lost_frames));
}

}  // namespace hohoemi
