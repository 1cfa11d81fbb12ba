// The round robin algorithm of Böcker and Lipták (2007), which takes O(k·a) steps for k generators
// and the modulus a. The generators enter the table one at a time. Adding a generator repeatedly
// goes round a cycle of residues, and one round from the smallest entry of the cycle brings all its
// entries up to date.
//
// For the generators 5, 7 and 8, adding 8 visits the residues 3, 1, 4 and 2 in turn. It lowers the
// entries of 3 and 1. The Frobenius number is the largest entry less a, which is 16 − 5 = 11.
//
//   residue mod 5    0   1   2   3   4
//   with 7           0  21   7  28  14
//   with 7 and 8     0  16   7   8  14
#include "solver/integer/apery.h"
#include "support/numbers.h"

#include <algorithm>
#include <cassert>
#include <climits>
#include <cmath>
#include <numeric>
#include <type_traits>
#include <utility>

namespace frobenius::integer {
namespace {

// Stands for "no sum yet". A least sum has fewer than a terms, so it is smaller than this.
mpz_class infinity(Generators generators) { return generators.front() * generators.back(); }

bool fits_in_words(Generators generators) { return infinity(generators) < LONG_MAX; }

template <typename Value>
Value narrow(const mpz_class& number) {
  if constexpr (std::is_same_v<Value, mpz_class>) {
    return number;
  } else {
    return number.get_ui();
  }
}

// Returns false if the generator is a sum of those that are in the table already.
template <typename Value>
bool round_robin(std::vector<Value>& least, const mpz_class& added, Budget& budget) {
  const std::uint64_t a = least.size();
  const auto generator = narrow<Value>(added);
  const std::uint64_t step = mpz_fdiv_ui(added.get_mpz_t(), a);
  if (least[step] <= generator) return false;
  const std::uint64_t cycles = std::gcd(a, step);
  for (std::uint64_t cycle = 0; cycle < cycles; ++cycle) {
    std::uint64_t at = cycle;
    if (cycle > 0) {  // In cycle 0, the smallest entry is that of residue 0.
      for (std::uint64_t r = cycle; r < a; r += cycles) at = least[r] < least[at] ? r : at;
    }
    Value sum = least[at];
    for (std::uint64_t left = a / cycles - 1; left > 0; --left) {
      at = at + step < a ? at + step : at + step - a;
      sum += generator;
      sum = std::min(sum, least[at]);
      least[at] = sum;
      if (left % 1024 == 0) budget.tick(1024);
    }
    budget.tick();
  }
  return true;
}

template <typename Value>
std::vector<Value> empty_table(Generators generators) {
  std::vector<Value> least(generators.front().get_ui(), narrow<Value>(infinity(generators)));
  least[0] = 0;
  return least;
}

}  // namespace

double AperyTable::memory(Generators generators) {
  constexpr std::size_t kBytesPerNumber = 48;  // An mpz_class and its allocation, beside the limbs.
  const std::size_t limbs = mpz_size(infinity(generators).get_mpz_t());
  const std::size_t entry = fits_in_words(generators) ? sizeof(unsigned long)
                                                      : kBytesPerNumber + sizeof(mp_limb_t) * limbs;
  return static_cast<double>(entry) * std::exp2(log2_of(generators.front()));
}

// The time is proportional to the bytes that are visited, at a higher rate outside the cache. Each
// minimal generator takes one pass. Those below twice the first are known to be minimal, and of the
// others only a few are counted.
double AperyTable::least_seconds(Generators generators) {
  constexpr double kCache = 1 << 22;
  constexpr std::ptrdiff_t kFew = 16;
  const Generators others = generators.subspan(1);
  const auto near = std::ranges::lower_bound(others, mpz_class(2 * generators.front()));
  const std::ptrdiff_t passes = std::max(near - others.begin(), std::min(std::ssize(others), kFew));
  const double bytes = memory(generators);
  return static_cast<double>(passes) * bytes * (bytes < kCache ? 0.2e-9 : 0.5e-9);
}

AperyTable::AperyTable(Generators generators, Budget& budget) : AperyTable(generators, {}, {}) {
  while (add_generator(budget)) continue;
}

Attempt AperyTable::attempt(Generators generators) {
  const auto table =
      std::make_shared<AperyTable>(generators, std::vector<bool>(), std::vector<unsigned long>());
  return {least_seconds(generators), [table](Budget& budget) -> std::optional<MethodPointer> {
            if (table->add_generator(budget)) return std::nullopt;
            return table;
          }};
}

AperyTable::AperyTable(Generators generators, std::vector<bool> minimal,
                       std::vector<unsigned long> least)
    : generators_(generators.begin(), generators.end()),
      minimal_(std::move(minimal)),
      least_(std::move(least)) {
  assert(!generators.empty() && std::is_sorted(generators.begin() + 1, generators.end()));
}

bool AperyTable::add_generator(Budget& budget) {
  if (minimal_.empty()) {
    budget.require(memory(generators_), "a table with an entry for each residue");
    budget.begin("filling the table", "generators", static_cast<double>(generators_.size()));
    if (fits_in_words(generators_)) {
      least_ = empty_table<unsigned long>(generators_);
    } else {
      least_ = empty_table<mpz_class>(generators_);
    }
    minimal_.push_back(true);
  } else {
    budget.set_done(minimal_.size());
    const mpz_class& added = generators_[minimal_.size()];
    minimal_.push_back(
        std::visit([&](auto& least) { return round_robin(least, added, budget); }, least_));
  }
  return minimal_.size() < generators_.size();
}

void AperyTable::list_from(std::uint64_t residue, const NumberSink& sink, Budget& budget) const {
  budget.begin("listing the Apéry set", "residues", static_cast<double>(size()));
  for (; residue < size(); ++residue) {
    sink((*this)[residue]);
    budget.set_done(residue);
    budget.tick(16);
  }
}

mpz_class AperyTable::operator[](std::uint64_t residue) const {
  return std::visit([&](const auto& least) { return mpz_class(least[residue]); }, least_);
}

bool AperyTable::is_sum(const mpz_class& number, Budget& budget) const {
  budget.tick(16);
  const std::uint64_t residue = mpz_fdiv_ui(number.get_mpz_t(), size());
  return std::visit([&](const auto& least) { return number >= least[residue]; }, least_);
}

Invariants AperyTable::invariants(Budget& /*budget*/) const {
  const auto compute = [&](const auto& least) {
    mpz_class total;
    for (const auto& sum : least) total += sum;
    return from_apery_set(size(), *std::ranges::max_element(least), total);
  };
  return std::visit(compute, least_);
}

// An Apéry element less a generator is either an Apéry element or not a sum. So generators can be
// taken off greedily, and the table needs no back pointers.
std::optional<Coefficients> AperyTable::represent(const mpz_class& number, Budget& budget) const {
  if (!is_sum(number, budget)) return std::nullopt;
  mpz_class rest = (*this)[mpz_fdiv_ui(number.get_mpz_t(), size())];
  Coefficients coefficients(generators_.size());
  coefficients[0] = (number - rest) / size();
  for (std::size_t i = 1; i < generators_.size(); ++i) {
    for (; is_sum(rest - generators_[i], budget); rest -= generators_[i]) ++coefficients[i];
  }
  return coefficients;
}

// The pseudo-Frobenius numbers are w − a for the maximal elements w of the Apéry set: those that
// leave the set when any generator is added.
Numbers AperyTable::pseudo_frobenius(Budget& budget) const {
  const auto compute = [&]<typename Value>(const std::vector<Value>& least) {
    std::vector<bool> goes_on(size());
    for (std::size_t i = 1; i < generators_.size(); ++i) {
      if (!minimal_[i]) continue;
      const auto generator = narrow<Value>(generators_[i]);
      const std::uint64_t step = mpz_fdiv_ui(generators_[i].get_mpz_t(), size());
      for (std::uint64_t from = 0, to = step; from < least.size(); ++from, ++to) {
        if (to == least.size()) to = 0;
        if (!goes_on[from] && least[from] + generator == least[to]) goes_on[from] = true;
        if (from % 1024 == 0) budget.tick(1024);
      }
    }
    Numbers found;
    for (std::uint64_t residue = 0; residue < least.size(); ++residue) {
      if (!goes_on[residue]) found.emplace_back(mpz_class(least[residue]) - size());
      budget.tick();
    }
    return found;
  };
  budget.begin("finding the pseudo-Frobenius numbers");
  return std::visit(compute, least_);
}

}  // namespace frobenius::integer
