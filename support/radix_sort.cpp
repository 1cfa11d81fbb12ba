// A counting sort for each digit, from the lowest to the highest.
#include "support/radix_sort.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace frobenius {

void sort_by_high_bits(std::vector<std::uint64_t>& numbers, unsigned bits) {
  constexpr unsigned kDigitBits = 11;
  constexpr std::size_t kDigits = 1U << kDigitBits;
  if (numbers.size() < kDigits) {
    std::ranges::sort(numbers);
    return;
  }
  std::vector<std::uint64_t> sorted(numbers.size());
  for (unsigned shift = 64 - bits; shift < 64; shift += kDigitBits) {
    const auto digit = [shift](std::uint64_t number) { return (number >> shift) % kDigits; };
    std::array<std::size_t, kDigits> next{};
    for (const std::uint64_t number : numbers) ++next[digit(number)];
    std::exclusive_scan(next.begin(), next.end(), next.begin(), std::size_t{0});
    for (const std::uint64_t number : numbers) sorted[next[digit(number)]++] = number;
    numbers.swap(sorted);
  }
}

}  // namespace frobenius
