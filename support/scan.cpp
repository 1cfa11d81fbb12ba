#include "support/scan.h"

#include <cerrno>
#include <clocale>
#include <cmath>
#include <cstdlib>
#include <string>

#if __has_include(<xlocale.h>)
#include <xlocale.h>
#endif

namespace frobenius {

std::optional<mpz_class> as_big_integer(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  if (text.empty() || text.find_first_not_of("0123456789") != std::string_view::npos) {
    return std::nullopt;
  }
  return mpz_class(std::string(text), 10) * (negative ? -1 : 1);
}

std::optional<double> take_real(std::string_view& text) {
  // strtod would also take a leading space or plus, and hexadecimal digits after an x.
  const std::string start(text.substr(0, text.find_first_of("xX \t\n\v\f\r")));
  if (start.starts_with('+')) return std::nullopt;

  static auto* const plain = newlocale(LC_ALL_MASK, "C", nullptr);
  auto* const users = uselocale(plain);
  char* end = nullptr;
  errno = 0;
  const double value = std::strtod(start.c_str(), &end);
  const bool out_of_range = errno == ERANGE && (value == 0 || std::isinf(value));
  uselocale(users);

  if (end == start.c_str() || out_of_range) return std::nullopt;
  text.remove_prefix(end - start.c_str());
  return value;
}

}  // namespace frobenius
