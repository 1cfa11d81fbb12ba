// Numbers and names as they appear in messages.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace frobenius {

// 1234567 gives "1,234,567".
std::string group_digits(std::uint64_t number);

// "1 word", "1,024 words".
std::string counted(std::uint64_t number, std::string_view noun);

// "1.5 GB", in powers of 1024.
std::string format_bytes(double bytes);

// UTF-8 text in quotes, cut short if it is long, with control characters escaped.
std::string quote(std::string_view text);

}  // namespace frobenius
