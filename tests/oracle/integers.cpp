#include "tests/oracle/integers.h"

#include <algorithm>
#include <set>

#include "tests/oracle/words.h"

namespace frobenius::oracle {

// Once as many consecutive numbers as the least generator are sums, all later ones are.
NumericalSemigroup::NumericalSemigroup(const std::vector<std::uint64_t>& generators)
    : generators_(generators) {
  const auto least = static_cast<long>(std::ranges::min(generators));
  for (std::uint64_t limit = 2 * least; is_sum_.empty(); limit *= 2) {
    is_sum_ = sums(generators, limit);
    if (std::count(is_sum_.end() - least, is_sum_.end(), false) > 0) is_sum_.clear();
  }
  for (long n = 0; n < std::ssize(is_sum_); ++n) {
    if (!is_sum_[n]) gaps_.push_back(n);
  }
}

bool NumericalSemigroup::is_sum(long number) const {
  return number >= std::ssize(is_sum_) || (number >= 0 && is_sum_[number]);
}

bool NumericalSemigroup::symmetric() const {
  return std::ranges::all_of(gaps_, [&](long gap) { return is_sum(frobenius() - gap); });
}

std::vector<mpz_class> NumericalSemigroup::minimal_generators() const {
  std::vector<mpz_class> minimal;
  for (const long generator : std::set<long>(generators_.begin(), generators_.end())) {
    long part = 1;
    while (part < generator && !(is_sum(part) && is_sum(generator - part))) ++part;
    if (part == generator) minimal.emplace_back(generator);
  }
  return minimal;
}

std::vector<mpz_class> NumericalSemigroup::pseudo_frobenius() const {
  std::vector<mpz_class> found;
  for (long n = -1; n <= frobenius(); ++n) {
    const auto becomes_sum = [&](std::uint64_t step) {
      return is_sum(n + static_cast<long>(step));
    };
    if (!is_sum(n) && std::ranges::all_of(generators_, becomes_sum)) found.emplace_back(n);
  }
  return found;
}

std::vector<mpz_class> NumericalSemigroup::apery(long element) const {
  std::vector<mpz_class> found;
  for (long residue = 0; residue < element; ++residue) {
    long least = residue;
    while (!is_sum(least)) least += element;
    found.emplace_back(least);
  }
  return found;
}

std::vector<mpz_class> NumericalSemigroup::greatest_representation(long sum) const {
  std::vector<mpz_class> coefficients;
  for (auto next = generators_.begin(); next != generators_.end(); ++next) {
    const std::vector<bool> by_later = sums({next + 1, generators_.end()}, sum);
    const auto generator = static_cast<long>(*next);
    long copies = sum / generator;
    while (!by_later.at(sum - copies * generator)) --copies;
    coefficients.emplace_back(copies);
    sum -= copies * generator;
  }
  return coefficients;
}

// Let s be the largest offset, and L(x) the fewest offsets that add up to x. The least sum of the
// generators with the residue r modulo n is L(r)·n + r. If r is no sum of offsets, it is
// (L(r + n) + 1)·n + r instead, and r < s². From s² on, L(x + s) = L(x) + 1. So the largest of
// these sums has either such a residue, or one of the last s.
mpz_class frobenius_of_shifted(const mpz_class& n, const std::vector<std::uint64_t>& offsets) {
  constexpr long kNone = 1 << 30;
  const auto s = static_cast<long>(std::ranges::max(offsets));
  const mpz_class periods = n / s - s - 1;
  const long small_n = mpz_class(n - periods * s).get_si();
  std::vector<long> fewest(small_n + s * s, kNone);
  fewest[0] = 0;
  for (const std::uint64_t offset : offsets) {
    for (std::size_t x = offset; x < fewest.size(); ++x) {
      fewest[x] = std::min(fewest[x], fewest[x - offset] + 1);
    }
  }
  std::pair<long, mpz_class> largest;  // The multiple of n, less `periods`, and the residue.
  for (long r = 0; r < s * s; ++r) {
    if (fewest[r] == kNone) largest = std::max(largest, {fewest[r + small_n] + 1, r});
  }
  for (long j = 1; j <= s; ++j) largest = std::max(largest, {fewest[small_n - j], n - j});
  return (periods + largest.first) * n + largest.second - n;
}

}  // namespace frobenius::oracle
