#include "solver/text/encoding.h"

#include <utf8proc.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>

#include "solver/text/unicode.h"
#include "support/system/descriptor.h"

namespace frobenius::text {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kLongestCharacter = 4;

const char* wide_encoding(std::string_view start) {
  if (start.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (start.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (start.starts_with("\xFE\xFF")) return "UTF-16BE";
  // With no mark, the first separator or ASCII letter shows which byte of a pair is the high one.
  start = start.substr(0, 256);
  const std::size_t zero = start.find('\0');
  if (zero == std::string_view::npos || (zero ^ 1U) >= start.size()) return nullptr;
  const char low = start[zero ^ 1U];
  if (low != '\t' && low != '\n' && low != '\r' && static_cast<unsigned char>(low) < ' ') {
    return nullptr;
  }
  // Text with a stray zero in it would pass for ideographs, so its first pair must have a small
  // byte.
  const auto high = static_cast<unsigned char>(start[zero % 2]);
  if (high > 5) return nullptr;
  return zero % 2 == 1 ? "UTF-16LE" : "UTF-16BE";
}

// The size of the first character, or a negative number if it is not valid UTF-8.
std::ptrdiff_t utf8_size(std::string_view bytes) {
  utf8proc_int32_t code_point = 0;
  return utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(bytes.data()),
                          std::ssize(bytes), &code_point);
}

std::size_t ascii_prefix(std::string_view bytes) {
  unsigned char all = 0;
  for (const char byte : bytes) all |= static_cast<unsigned char>(byte);
  if (all < 0x80) return bytes.size();
  return std::find_if_not(bytes.begin(), bytes.end(), is_ascii) - bytes.begin();
}

}  // namespace

Transcoder::~Transcoder() {
  if (converter_ != nullptr) iconv_close(converter_);
}

bool Transcoder::convert(std::string_view bytes, bool at_end, std::string& out) {
  pending_ += bytes;
  if (!started_) {
    if (pending_.size() < 256 && !at_end) return true;
    started_ = true;
    if (const char* wide = wide_encoding(pending_)) choose(wide);
  }
  if (encoding_.empty()) {
    const std::size_t ascii = ascii_prefix(pending_);
    out.append(pending_, 0, ascii);
    pending_.erase(0, ascii);
    if (pending_.empty() || (pending_.size() < kLongestCharacter && !at_end)) return true;
    choose(utf8_size(pending_) > 0 ? "UTF-8" : kLegacyEncoding);
  }
  return convert_pending(out) && (pending_.empty() || !at_end);
}

void Transcoder::choose(const char* encoding) {
  encoding_ = encoding;
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw_system_error("convert from", encoding);
  }
  converter_ = converter;
}

// Leaves a character that is cut short pending.
bool Transcoder::convert_pending(std::string& out) {
  char* from = pending_.data();
  std::size_t unread = pending_.size();
  std::size_t room = 3 * unread;
  out.resize(out.size() + room);
  char* to = out.data() + out.size() - room;
  const bool valid = iconv(converter_, &from, &unread, &to, &room) != SIZE_MAX || errno == EINVAL;
  out.resize(out.size() - room);
  pending_.erase(0, pending_.size() - unread);
  return valid;
}

}  // namespace frobenius::text
