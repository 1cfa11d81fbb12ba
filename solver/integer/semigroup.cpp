// The public face of the integer methods. It checks the arguments, and leaves the work to
// integer::Reduced.
#include "solver/integer.h"

#include <fmt/format.h>

#include <utility>

#include "solver/integer/choice.h"
#include "solver/integer/reduced.h"
#include "support/error.h"

namespace frobenius {

struct Semigroup::Data {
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
  data_ = std::make_shared<const Data>(Data{std::move(reduced), std::move(invariants)});
}

const mpz_class& Semigroup::gcd() const { return data_->reduced.gcd(); }

std::optional<std::vector<mpz_class>> Semigroup::represent(const mpz_class& number,
                                                           Budget& budget) const {
  return data_->reduced.represent(number, budget);
}

std::vector<mpz_class> Semigroup::minimal_generators(Budget& budget) const {
  return data_->reduced.minimal_generators(budget);
}

mpz_class Semigroup::multiples_from(Budget& budget) const {
  if (cofinite()) return conductor();
  return gcd() * (data_->reduced.invariants(budget).frobenius + 1);
}

std::vector<mpz_class> Semigroup::pseudo_frobenius(Budget& budget) const {
  return finite().reduced.pseudo_frobenius(budget);
}

const mpz_class& Semigroup::frobenius() const { return finite().invariants.frobenius; }

const mpz_class& Semigroup::genus() const { return finite().invariants.genus; }

void Semigroup::gaps(const NumberSink& sink, Budget& budget) const {
  const double total = genus().fits_ulong_p() ? genus().get_d() : 0;
  integer::list_gaps(data_->reduced.needed(), total, sink, budget);
}

void Semigroup::apery(const NumberSink& sink, Budget& budget) const {
  finite().reduced.apery(data_->reduced.needed().front(), sink, budget);
}

void Semigroup::apery_of(const mpz_class& element, const NumberSink& sink, Budget& budget) const {
  if (element <= 0 || !finite().reduced.is_sum(element, budget)) {
    throw InputError(fmt::format(
        "found {}, expected a positive sum of the generators for an Apéry set", element.get_str()));
  }
  data_->reduced.apery(element, sink, budget);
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
