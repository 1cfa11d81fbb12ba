#include "solver/report/rows.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/text/unicode.h"

namespace frobenius::report {

Rows operator+(Rows first, const Rows& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

std::string row(std::string_view label, std::string_view text) {
  return fmt::format("{:<9} {}\n", label, text);
}

std::string columns(const Rows& rows) {
  std::string text;
  for (const Row& line : rows) text += row(line.label, line.text);
  return text;
}

std::string first_few(std::span<const std::string> items, std::string_view separator,
                      bool are_all) {
  constexpr std::size_t kRoomForAll = 190;
  constexpr std::size_t kRoomForFew = 70;
  std::string text = fmt::format("{}", fmt::join(items, separator));
  if (are_all && text::code_points(text).size() <= kRoomForAll) return text;
  if (are_all && items.size() <= 2) return text;
  text.clear();
  for (std::size_t i = 0; i + (are_all ? 1 : 0) < items.size() &&
                          (i < 2 || text::code_points(text + items[i]).size() <= kRoomForFew);
       ++i) {
    text.append(items[i]).append(separator);
  }
  return text + "and more";
}

std::string short_number(const mpz_class& number) {
  if (mpz_sizeinbase(number.get_mpz_t(), 10) <= 100) return number.get_str();
  mp_exp_t exponent = 0;
  const std::string digits = mpf_class(number, 64).get_str(exponent, 10, 6) + "00000";
  return fmt::format("about {}.{}e{}", digits[0], digits.substr(1, 5), exponent - 1);
}

}  // namespace frobenius::report
