// Takes a number from the front of a text. If there is none there, or it is out of the range of its
// type, the result is empty and the text stays as it is.
#pragma once

#include <gmpxx.h>

#include <charconv>
#include <optional>
#include <string_view>

namespace frobenius {

// Decimal digits, after a minus if the type has a sign.
template <typename Integer>
std::optional<Integer> take_integer(std::string_view& text) {
  Integer value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc()) return std::nullopt;
  text.remove_prefix(end - text.data());
  return value;
}

// The same, if the number is the whole text.
template <typename Integer>
std::optional<Integer> as_integer(std::string_view text) {
  const std::optional<Integer> value = take_integer<Integer>(text);
  return text.empty() ? value : std::nullopt;
}

// The same at any size, and a plus is allowed too.
std::optional<mpz_class> as_big_integer(std::string_view text);

// A number like "-1.5e3", ".5", "inf" or "NaN", whatever the locale. This is what std::from_chars
// reads, but Apple's C++ library has that for integers only.
std::optional<double> take_real(std::string_view& text);

}  // namespace frobenius
