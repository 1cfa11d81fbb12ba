#include "solver/integer.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "solver/integer/reduced.h"
#include "support/error.h"

namespace frobenius {

struct Semigroup::Data {
  std::vector<mpz_class> sorted;
  integer::Reduced reduced;
  integer::Invariants invariants;
};

Semigroup::Semigroup(std::vector<mpz_class> generators, Budget& budget) {
  if (generators.empty()) throw InputError("expected at least one generator");
  for (const mpz_class& generator : generators) {
    if (generator <= 0) {
      throw InputError(
          fmt::format("found the generator {}, expected a positive integer", generator.get_str()));
    }
  }
  budget.begin("reducing the generators");
  integer::Reduced reduced(generators, budget);
  integer::Invariants invariants =
      reduced.gcd() == 1 ? reduced.invariants(budget) : integer::Invariants{};
  std::ranges::sort(generators);
  data_ = std::make_shared<const Data>(
      Data{std::move(generators), std::move(reduced), std::move(invariants)});
}

const mpz_class& Semigroup::gcd() const { return data_->reduced.gcd(); }

std::optional<std::vector<mpz_class>> Semigroup::represent(const mpz_class& number,
                                                           Budget& budget) const {
  return data_->reduced.represent(number, budget);
}

const mpz_class& Semigroup::frobenius() const { return finite().invariants.frobenius; }

const mpz_class& Semigroup::genus() const { return finite().invariants.genus; }

// At least half of the integers up to the Frobenius number are gaps, so trying each costs no more
// than printing them.
void Semigroup::gaps(const NumberSink& sink, Budget& budget) const {
  constexpr std::uint64_t kSmallTable = 1U << 20U;
  const integer::Reduced& reduced = finite().reduced;
  std::optional<integer::AperyTable> table;
  if (reduced.needs_table() || data_->sorted.front() < kSmallTable) {
    table.emplace(data_->sorted, budget);
  }
  budget.begin("listing the gaps", "gaps", genus() < UINT64_MAX ? genus().get_d() : 0);
  std::uint64_t listed = 0;
  for (mpz_class number = 1; number <= frobenius(); ++number) {
    budget.tick(16);
    const bool is_sum =
        table ? table->is_sum(number) : reduced.represent(number, budget).has_value();
    if (is_sum) continue;
    sink(number);
    budget.set_done(++listed);
  }
}

void Semigroup::apery(const NumberSink& sink, Budget& budget) const {
  const integer::AperyTable table(finite().sorted, budget);
  for (std::uint64_t residue = 0; residue < table.size(); ++residue) {
    sink(table[residue]);
    budget.tick(16);
  }
}

const Semigroup::Data& Semigroup::finite() const {
  if (!cofinite()) {
    throw InputError(
        fmt::format("the generators have the common factor {}, so there are infinitely many gaps",
                    gcd().get_str()));
  }
  return *data_;
}

}  // namespace frobenius
