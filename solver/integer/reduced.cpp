// The reduction of Johnson, as generalized by Brauer and Shockley (1962). Let all generators but c
// have the common factor d. In any sum, the number of copies of c is then fixed modulo d. Take away
// the least such number of copies, and the rest is d times a sum of c and the other generators
// divided by d. If those smaller generators have the Frobenius number F', then F = d·F' + (d −
// 1)·c, and the genus is d·genus' + (d − 1)(c − 1)/2. Every pseudo-Frobenius number is lifted in
// the same way as F.
//
// Of 6, 9 and 20, all but 9 are even. That leaves 3, 9 and 10, with F' = 17 and 9 gaps. So
// F = 2·17 + 9 = 43, and there are 2·9 + 4 = 22 gaps.
//
// Two generators reduce to the generator 1, which yields Sylvester's formulas. Three reduce to
// three that are coprime in pairs, or to fewer.
#include "solver/integer/reduced.h"

#include <algorithm>
#include <cassert>
#include <utility>

#include "solver/integer/choice.h"
#include "support/numbers.h"

namespace frobenius::integer {

Reduced::Reduced(Generators generators, Budget& budget)
    : generators_(generators.begin(), generators.end()) {
  assert(!generators.empty());
  for (const mpz_class& generator : generators) gcd_ = ::gcd(gcd_, generator);
  for (std::size_t i = 0; i < generators.size(); ++i) terms_.push_back({generators[i] / gcd_, i});
  drop_redundant(budget);
  for (const Term& term : terms_) needed_.push_back(generators[term.index]);
  while (divide_all_but_one(budget)) drop_redundant(budget);
}

Invariants Reduced::invariants(Budget& budget) const {
  Invariants result = method(budget)->invariants(budget);
  for (std::size_t i = divisions_.size(); i-- > 0;) {
    const mpz_class& d = divisions_[i].factor;
    const mpz_class& c = divisions_[i].kept.value;
    result = {d * result.frobenius + (d - 1) * c, d * result.genus + (d - 1) * (c - 1) / 2};
  }
  return result;
}

bool Reduced::is_sum(const mpz_class& number, Budget& budget) const {
  const std::optional<Descent> descent = descend(number);
  return descent && method(budget)->is_sum(descent->rest, budget);
}

std::optional<Coefficients> Reduced::represent(const mpz_class& number, Budget& budget) const {
  const std::optional<Descent> descent = descend(number);
  if (!descent) return std::nullopt;
  const std::optional<Coefficients> found = method(budget)->represent(descent->rest, budget);
  if (!found) return std::nullopt;
  Coefficients coefficients(generators_.size());
  for (std::size_t i = 0; i < terms_.size(); ++i) coefficients[terms_[i].index] = (*found)[i];
  for (std::size_t i = divisions_.size(); i-- > 0;) {
    mpz_class& copies = coefficients[divisions_[i].kept.index];
    copies = copies * divisions_[i].factor + descent->forced[i];
  }
  return coefficients;
}

Numbers Reduced::pseudo_frobenius(Budget& budget) const {
  Numbers numbers = method(budget)->pseudo_frobenius(budget);
  for (std::size_t i = divisions_.size(); i-- > 0;) {
    const mpz_class& d = divisions_[i].factor;
    for (mpz_class& number : numbers) number = d * number + (d - 1) * divisions_[i].kept.value;
  }
  std::ranges::sort(numbers);
  return numbers;
}

// The term that a division keeps is minimal, since the others are all multiples of the factor. Any
// other term is minimal exactly if it still is after the division.
Numbers Reduced::minimal_generators(Budget& budget) const {
  const bool too_close_for_sums = terms_.back().value < 2 * terms_.front().value;
  const std::vector<bool> is_minimal =
      too_close_for_sums ? std::vector<bool>(terms_.size(), true) : method(budget)->minimal(budget);
  Numbers minimal;
  for (std::size_t i = 0; i < terms_.size(); ++i) {
    if (is_minimal[i]) minimal.push_back(generators_[terms_[i].index]);
  }
  for (const Division& division : divisions_) minimal.push_back(generators_[division.kept.index]);
  std::ranges::sort(minimal);
  minimal.erase(std::unique(minimal.begin(), minimal.end()), minimal.end());
  return minimal;
}

void Reduced::apery(const mpz_class& element, const NumberSink& sink, Budget& budget) const {
  if (divisions_.empty() && element == needed_.front()) return method(budget)->apery(sink, budget);
  Numbers all = {element};
  for (const mpz_class& generator : needed_) {
    if (generator % element != 0) all.push_back(generator);
  }
  race_methods(all, budget)->apery(sink, budget);
}

std::optional<Reduced::Descent> Reduced::descend(const mpz_class& number) const {
  if (number < 0 || number % gcd_ != 0) return std::nullopt;
  Descent descent{number / gcd_, {}};
  for (const auto& [kept, factor] : divisions_) {
    descent.forced.emplace_back(descent.rest % factor * inverse_mod(kept.value, factor) % factor);
    descent.rest = (descent.rest - descent.forced.back() * kept.value) / factor;
    if (descent.rest < 0) return std::nullopt;
  }
  return descent;
}

MethodPointer Reduced::method(Budget& budget) const {
  return method_.get([&] { return choose_method(values(), budget); });
}

// Drops the generators that are cheaply seen to be redundant: repeats, multiples of a small
// generator, and sums of the three smallest. The methods allow any others to stay.
void Reduced::drop_redundant(Budget& budget) {
  constexpr std::size_t kDivisorsTried = 64;
  std::ranges::stable_sort(terms_, [](const Term& x, const Term& y) { return x.value < y.value; });
  const bool many = terms_.size() > 3;
  std::optional<Reduced> smallest;  // Of the first three terms that are kept.
  std::vector<Term> candidates = std::exchange(terms_, {});
  for (Term& term : candidates) {
    budget.tick(kDivisorsTried);
    if (!terms_.empty() && terms_.back().value == term.value) continue;
    const auto divides = [&](const Term& other) { return term.value % other.value == 0; };
    const auto tried = static_cast<std::ptrdiff_t>(std::min(terms_.size(), kDivisorsTried));
    if (std::any_of(terms_.begin(), terms_.begin() + tried, divides)) continue;
    if (smallest && smallest->is_sum(term.value, budget)) continue;
    terms_.push_back(std::move(term));
    if (many && terms_.size() <= 3) smallest.emplace(values(), budget);
  }
}

// Makes the first division that is possible, and returns whether there was one.
bool Reduced::divide_all_but_one(Budget& budget) {
  std::vector<mpz_class> gcd_after(terms_.size());
  for (std::size_t i = terms_.size() - 1; i > 0; --i) {
    gcd_after[i - 1] = ::gcd(gcd_after[i], terms_[i].value);
  }
  mpz_class gcd_before;
  for (std::size_t i = 0; i < terms_.size(); ++i) {
    budget.tick(64 * mpz_size(terms_[i].value.get_mpz_t()));
    if (const mpz_class factor = ::gcd(gcd_before, gcd_after[i]); factor > 1) {
      divisions_.push_back({terms_[i], factor});
      for (Term& term : terms_) {
        if (term.index != terms_[i].index) term.value /= factor;
      }
      return true;
    }
    gcd_before = ::gcd(gcd_before, terms_[i].value);
  }
  return false;
}

std::vector<mpz_class> Reduced::values() const {
  std::vector<mpz_class> values(terms_.size());
  std::ranges::transform(terms_, values.begin(), &Term::value);
  return values;
}

}  // namespace frobenius::integer
