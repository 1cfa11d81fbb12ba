// Rødseth's algorithm. A pair (s, p) with s·b ≡ p·c (mod a) is a move: s copies of b may be
// replaced by p copies of c. Euclid's algorithm with negative remainders lists such pairs, s
// falling and p rising. Let (s, p) be the last whose move lowers a sum, and (s', p') the next. Then
// the Apéry set is the sums xb + yc over an L shape: 0 ≤ x < s and 0 ≤ y < p', less the corner
// where x ≥ s − s' and y ≥ p' − p. Making every move greedily, in order, takes any (x, 0) into it.
//
// For 5, 7 and 8 the pairs are (5, 0), (4, 1), (3, 2), (2, 3), … The last that lowers a sum is
// (3, 2), since 21 > 16 but 14 < 24. So the shape is 3 by 3, less the corner where x ≥ 1 and y ≥ 1,
// and the Frobenius number is 16 − 5 = 11:
//
//   y = 2   16
//   y = 1    8
//   y = 0    0   7  14
//
// A run of quotients 2 can be as long as a. But along it the pairs form an arithmetic progression,
// so it is crossed in one step, and then the steps are as few as in Euclid's own algorithm.
#include "solver/integer/three.h"

#include <algorithm>
#include <cassert>
#include <utility>

#include "solver/integer/lattice/lattice_method.h"
#include "support/numbers.h"

namespace frobenius::integer {
namespace {

struct Move {
  mpz_class s;
  mpz_class p;
  mpz_class gain;  // s·b − p·c. It is kept up to date, which spares multiplying large numbers.
};

// Sets `move` to move + times · other.
void add_multiple(Move& move, const mpz_class& times, const Move& other) {
  for (const auto part : {&Move::s, &Move::p, &Move::gain}) {
    mpz_addmul((move.*part).get_mpz_t(), times.get_mpz_t(), (other.*part).get_mpz_t());
  }
}

void negate(Move& move) {
  for (const auto part : {&Move::s, &Move::p, &Move::gain}) move.*part = -(move.*part);
}

struct LShape {
  Move last;
  Move next;
  mpz_class x;  // The point that the moves have led to.
  mpz_class y;
};

mpz_class ceiling(const mpz_class& numerator, const mpz_class& denominator) {
  mpz_class quotient;
  mpz_cdiv_q(quotient.get_mpz_t(), numerator.get_mpz_t(), denominator.get_mpz_t());
  return quotient;
}

// The shape, and the point in it whose sum has this residue modulo a.
LShape l_shape(Generators generators, const mpz_class& residue, Budget& budget) {
  assert(generators.size() == 3);
  const mpz_class& a = generators[0];
  const mpz_class& b = generators[1];
  const mpz_class& c = generators[2];
  assert(a < b && b < c && gcd(a, b) == 1);
  const mpz_class inverse = inverse_mod(b, a);
  const mpz_class s = c * inverse % a;
  LShape shape{{a, 0, a * b}, {s, 1, s * b - c}, residue * inverse % a, 0};
  auto& [last, next, x, y] = shape;
  Move step;
  while (next.gain > 0) {
    budget.tick(64 * mpz_size(c.get_mpz_t()));
    if (x >= next.s) {
      y += x / next.s * next.p;
      x %= next.s;
    }
    if (const mpz_class quotient = ceiling(last.s, next.s); quotient > 2) {
      negate(last);
      add_multiple(last, quotient, next);
      std::swap(last, next);
      continue;
    }
    // Cross the run of quotients 2, to its end or to the first move that gains nothing.
    step = last;
    add_multiple(step, -1, next);  // What each move of the run takes away, so its p is negative.
    const mpz_class steps = std::min<mpz_class>(next.s / step.s, ceiling(next.gain, step.gain));
    // Within the run one move applies at most, since it leaves less than the step.
    if (const mpz_class first = ceiling(next.s - x, step.s); first < steps) {
      x -= next.s - first * step.s;
      y += next.p - first * step.p;
    }
    add_multiple(last, -steps, step);
    add_multiple(next, -steps, step);
  }
  return shape;
}

}  // namespace

Invariants ThreeGenerators::invariants(Budget& budget) const {
  const mpz_class& b = generators_[1];
  const mpz_class& c = generators_[2];
  const auto [last, next, x, y] = l_shape(generators_, 0, budget);
  const mpz_class far_corner = (last.s - 1) * b + (next.p - 1) * c;
  // Over a rectangle, twice the sum is the area times the sum of two opposite corners.
  const mpz_class inner_corner = (last.s - next.s) * b + (next.p - last.p) * c;
  const mpz_class twice_apery_sum =
      last.s * next.p * far_corner - next.s * last.p * (inner_corner + far_corner);
  return from_apery_set(generators_[0], far_corner - std::min<mpz_class>(next.s * b, last.p * c),
                        twice_apery_sum / 2);
}

std::optional<Coefficients> ThreeGenerators::represent(const mpz_class& number,
                                                       Budget& budget) const {
  const LShape shape = l_shape(generators_, number % generators_[0], budget);
  const mpz_class rest = number - shape.x * generators_[1] - shape.y * generators_[2];
  if (rest < 0) return std::nullopt;
  return Coefficients{rest / generators_[0], shape.x, shape.y};
}

// Where a sum has room for only a few copies of b and c, trying them is faster than the shape.
bool ThreeGenerators::is_sum(const mpz_class& number, Budget& budget) const {
  constexpr int kFewCopies = 16;
  if (number >= kFewCopies * generators_[1]) return Method::is_sum(number, budget);
  for (mpz_class without_c = number; without_c >= 0; without_c -= generators_[2]) {
    for (mpz_class rest = without_c; rest >= 0; rest -= generators_[1]) {
      budget.tick(8 * mpz_size(rest.get_mpz_t()));
      if (rest % generators_[0] == 0) return true;
    }
  }
  return false;
}

// Only the two tips of the L can give one.
Numbers ThreeGenerators::pseudo_frobenius(Budget& budget) const {
  const mpz_class& b = generators_[1];
  const mpz_class& c = generators_[2];
  const auto [last, next, x, y] = l_shape(generators_, 0, budget);
  const mpz_class far = (last.s - 1) * b + (next.p - 1) * c - generators_[0];
  Numbers found;
  for (const mpz_class& tip : {mpz_class(far - next.s * b), mpz_class(far - last.p * c)}) {
    const auto becomes_sum = [&](const mpz_class& added) { return is_sum(tip + added, budget); };
    if (tip > 0 && !is_sum(tip, budget) && std::ranges::all_of(generators_, becomes_sum) &&
        std::ranges::count(found, tip) == 0) {
      found.push_back(tip);
    }
  }
  return found;
}

std::vector<bool> ThreeGenerators::minimal(Budget& budget) const {
  const mpz_class& c = generators_[2];
  return {true, true, !is_sum(c - generators_[0], budget) && !is_sum(c - generators_[1], budget)};
}

// The lattice method goes from one residue to the next in a few steps.
void ThreeGenerators::apery(const NumberSink& sink, Budget& budget) const {
  LatticeMethod::solve(generators_, budget)->apery(sink, budget);
}

}  // namespace frobenius::integer
