// The Apéry set and the pseudo-Frobenius numbers are both conditions on a few bits of the sieve, so
// they too are found 64 integers at a time.
#include "solver/integer/sieve_method.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "solver/integer/apery.h"
#include "solver/integer/lattice/lattice_method.h"
#include "support/numbers.h"

namespace frobenius::integer {
namespace {

// A lower bound on the Frobenius number. One comes from the volume of a simplex:
// ((k−1)!·Π aᵢ)^(1/(k−1)) − Σ aᵢ. Another is that the sums of n generators spread over at most
// n·(largest − least), which must reach the least.
double frobenius_at_least(Generators generators) {
  double logarithm = 0;
  double sum = 0;
  double index = 0;
  for (const mpz_class& generator : generators) {
    logarithm += std::log(generator.get_d() * std::max(index, 1.0));
    ++index;
    sum += generator.get_d();
  }
  const double least = generators.front().get_d();
  const double terms = (least - 1) / mpz_class(generators.back() - generators.front()).get_d();
  return std::max(std::exp(logarithm / (index - 1)) - sum, (terms - 1) * least);
}

}  // namespace

std::optional<Attempt> SieveMethod::attempt(Generators generators) {
  constexpr std::size_t kLeast = 1U << 12U;  // Below it, the blocks are too short to pay.
  constexpr std::size_t kLargest = std::size_t{1} << 48U;
  constexpr std::size_t kMaxReach = 48;        // Keeps the ring smaller than a table.
  constexpr std::size_t kMaxRatio = 512;       // Of the Frobenius number to the least generator.
  constexpr double kIntegersPerSecond = 2e11;  // For each generator.
  constexpr std::ptrdiff_t kFew = 16;          // Of more generators, many may be redundant.
  const mpz_class& least = generators.front();
  if (least < kLeast || least > kLargest) return std::nullopt;
  // Far generators are left out. That is exact below the first of them, so the sieve stops there.
  const auto far = std::ranges::upper_bound(generators, mpz_class(kMaxReach * least));
  const Generators near(generators.begin(), far);
  std::uint64_t limit = kMaxRatio * least.get_ui();
  if (far != generators.end() && *far < as_long(limit)) limit = far->get_ui();
  if (near.size() == 1 || near.back() == least) return std::nullopt;
  const double integers = frobenius_at_least(near);
  if (integers >= static_cast<double>(limit)) return std::nullopt;

  const auto sieve = std::make_shared<Sieve>(near);
  const auto advance = [=](Budget& budget) -> std::optional<MethodPointer> {
    if (sieve->end() == 0) {
      budget.require(near.back().get_d() / 8);
      budget.begin("sieving", "integers");
    }
    sieve->advance(budget);
    budget.set_done(sieve->end());
    if (sieve->end() > limit) return nullptr;
    if (!sieve->finished()) return std::nullopt;
    return std::make_shared<SieveMethod>(generators, *sieve);
  };
  const auto passes = static_cast<double>(std::min(std::ssize(near), kFew));
  return Attempt{passes * std::max(integers, least.get_d()) / kIntegersPerSecond, advance};
}

SieveMethod::SieveMethod(Generators generators, const Sieve& sieve)
    : generators_(generators.begin(), generators.end()),
      invariants_(sieve.invariants()),
      minimal_(sieve.minimal()) {
  minimal_.resize(generators.size());
}

// The candidates lag behind the sieve by the largest generator, so that it has passed their sums
// with every generator. A candidate is struck out if it is a sum, or if one of those is a gap.
Numbers SieveMethod::pseudo_frobenius(Budget& budget) const {
  const Numbers generators = minimal_generators();
  const std::uint64_t lag = generators.back().get_ui();
  const std::uint64_t last = invariants_.frobenius.get_ui() + lag;
  budget.begin("finding the pseudo-Frobenius numbers", "integers", static_cast<double>(last));
  Numbers found;
  std::vector<std::uint64_t> struck;
  for (Sieve sieve(generators); sieve.end() <= last; budget.set_done(sieve.end())) {
    sieve.advance(budget);
    if (sieve.end() <= lag) continue;
    struck.assign(sieve.block().size(), 0);
    sieve.mark_behind(lag, Sieve::Mark::kSums, struck);
    for (const mpz_class& generator : generators) {
      sieve.mark_behind(lag - generator.get_ui(), Sieve::Mark::kGaps, struck);
    }
    for_each_clear_bit(struck, sieve.start(),
                       [&](std::uint64_t n) { found.emplace_back(as_long(n - lag)); });
  }
  return found;
}

Numbers SieveMethod::minimal_generators() const {
  Numbers generators;
  for (std::size_t i = 0; i < generators_.size(); ++i) {
    if (minimal_[i]) generators.push_back(generators_[i]);
  }
  return generators;
}

// A method that knows the least sum of each residue.
MethodPointer SieveMethod::by_residue(Budget& budget) const {
  return by_residue_.get([&]() -> MethodPointer {
    const double bytes = bytes_of<unsigned long>(generators_.front().get_ui());
    if (!budget.fits(bytes) && LatticeMethod::takes(generators_)) {
      return LatticeMethod::solve(generators_, budget);
    }
    budget.require(bytes, "a table with an entry for each residue");
    return fill_table(budget);
  });
}

// The Apéry set has the sums n for which n − a is a gap.
MethodPointer SieveMethod::fill_table(Budget& budget) const {
  const std::uint64_t a = generators_.front().get_ui();
  budget.begin("filling the table", "integers", invariants_.frobenius.get_d());
  std::vector<unsigned long> least(a);
  std::vector<std::uint64_t> struck;
  for (Sieve sieve(minimal_generators()); !sieve.finished(); budget.set_done(sieve.end())) {
    sieve.advance(budget);
    if (sieve.end() <= a) continue;
    struck.assign(sieve.block().size(), 0);
    sieve.mark_behind(0, Sieve::Mark::kGaps, struck);
    sieve.mark_behind(a, Sieve::Mark::kSums, struck);
    for_each_clear_bit(struck, sieve.start(), [&](std::uint64_t n) { least[n % a] = n; });
  }
  return std::make_shared<AperyTable>(generators_, minimal_, std::move(least));
}

}  // namespace frobenius::integer
