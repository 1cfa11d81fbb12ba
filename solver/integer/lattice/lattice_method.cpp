// The Frobenius number from a Gröbner basis of a lattice ideal, the approach of Roune ("Solving
// Thousand Digit Frobenius Problems Using Gröbner Bases"). Here the lattice is taken modulo one
// generator a, and the staircase is cut into boxes, which also gives the genus.
//
// A point says how often each other generator is taken, and its weight is their sum. Each residue
// modulo a has one least point in the term order (see moves.h). These a points are the standard
// monomials of the ideal, and their weights are the Apéry set. The boxes give the largest weight
// and the total weight without listing the points.
//
// For 5, 7 and 8, the leading terms are (3, 0), (1, 1) and (0, 3). The standard monomials lie on
// the two axes, up to 2, and weigh 0, 7, 14, 8 and 16. So the Frobenius number is 16 − 5 = 11.
//
// The staircase of any set of moves contains those a points, and it has no others exactly if the
// moves are a Gröbner basis. Every run counts the points, so no heuristic in the search for the
// basis can make the answer wrong.
#include "solver/integer/lattice/lattice_method.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "solver/integer/apery.h"
#include "solver/integer/lattice/buchberger.h"
#include "support/numbers.h"

namespace frobenius::integer {
namespace {

// Computes the invariants from the boxes. Returns nothing unless the staircase has exactly one
// point for each residue.
std::optional<Invariants> measure(const Staircase& staircase, const Lattice& lattice,
                                  Budget& budget) {
  if (!staircase.is_finite()) return std::nullopt;
  budget.begin("cutting the staircase", "boxes");
  std::vector<Numbers> weighted;
  mpz_class all_weights;
  for (std::size_t i = 0; i < lattice.dimension(); ++i) {
    for (mpz_class& step : weighted.emplace_back(staircase.steps(i))) step *= lattice.weights()[i];
    all_weights += lattice.weights()[i];
  }
  mpz_class points;
  mpz_class highest;
  mpz_class corners;  // The sum over the boxes of volume · (weight of `low` + weight of `high`).
  mpz_class volume;
  mpz_class side;
  mpz_class weight;
  const auto add = [&](const Staircase::Box& box) {
    volume = 1;
    weight = 0;
    for (std::size_t i = 0; i < weighted.size(); ++i) {
      side = staircase.steps(i)[box.high[i]] - staircase.steps(i)[box.low[i]];
      if (side == 0) return;
      volume *= side;
      weight += weighted[i][box.high[i]];
    }
    if (weight > highest) highest = weight;
    for (std::size_t i = 0; i < weighted.size(); ++i) weight += weighted[i][box.low[i]];
    points += volume;
    mpz_addmul(corners.get_mpz_t(), volume.get_mpz_t(), weight.get_mpz_t());
  };
  staircase.for_each_box(add, budget);
  if (points != lattice.modulus()) return std::nullopt;
  // The mean of a box is halfway between its least point and its greatest.
  return from_apery_set(points, highest - all_weights, (corners - points * all_weights) / 2);
}

template <typename Entry>
Moves<Entry> indexed(const std::vector<Numbers>& vectors, const Lattice& lattice, Budget& budget) {
  Moves<Entry> moves(lattice);
  for (const Numbers& vector : vectors) {
    moves.add(move_entries<Entry>(vector, lattice), budget);
    budget.tick(64 * vector.size());
  }
  return moves;
}

}  // namespace

std::unique_ptr<LatticeMethod> LatticeMethod::solve(Generators generators, Budget& budget) {
  budget.begin("reducing the lattice");
  Lattice lattice(generators.front(), {generators.begin() + 1, generators.end()}, budget);
  std::vector<Numbers> known;
  for (const Pairs pairs : {Pairs::kLikely, Pairs::kAll}) {
    known = groebner_basis(lattice, std::move(known), pairs, budget);
    Staircase staircase(known);
    if (std::optional<Invariants> invariants = measure(staircase, lattice, budget)) {
      return std::make_unique<LatticeMethod>(std::move(lattice), known, std::move(staircase),
                                             std::move(*invariants), budget);
    }
  }
  throw std::logic_error("the staircase does not have one point for each residue");
}

LatticeMethod::LatticeMethod(Lattice lattice, const std::vector<Numbers>& moves,
                             Staircase staircase, Invariants invariants, Budget& budget)
    : lattice_(std::move(lattice)),
      staircase_(std::move(staircase)),
      invariants_(std::move(invariants)),
      moves_(indexed<mpz_class>(moves, lattice_, budget)) {
  try {
    machine_moves_ = indexed<Machine>(moves, lattice_, budget);
  } catch (const Overflow&) {
    machine_moves_.reset();
  }
}

std::optional<Coefficients> LatticeMethod::represent(const mpz_class& number,
                                                     Budget& budget) const {
  Numbers point = lattice_.positive_vector(number);
  reduce(point, Goal::kNormalForm, budget);
  const mpz_class rest = number - lattice_.weight(point);
  if (rest < 0) return std::nullopt;
  point.insert(point.begin(), rest / lattice_.modulus());
  return point;
}

// The pseudo-Frobenius numbers are w − a for the maximal elements w of the Apéry set: those that
// leave the set when any generator is added. The point of such a w is a maximal standard monomial,
// but where weights tie, the converse can fail.
Numbers LatticeMethod::pseudo_frobenius(Budget& budget) const {
  budget.begin("finding the pseudo-Frobenius numbers", "boxes");
  Numbers found;
  Numbers top(lattice_.dimension());
  Numbers next;
  const auto look_at = [&](const Staircase::Box& box) {
    for (std::size_t i = 0; i < top.size(); ++i) {
      top[i] = staircase_.steps(i)[box.high[i]] - 1;
      if (top[i] < staircase_.steps(i)[box.low[i]]) return;
    }
    for (std::size_t i = 0; i < top.size(); ++i) {
      next = top;
      ++next[i];
      // Unless weights tie, the move that bounds the box here makes `next` lighter, and no search
      // is needed.
      const auto stop = static_cast<Moves<mpz_class>::Id>(staircase_.owner(i, box.high[i]));
      if (moves_[stop].back() > 0 && moves_.divides(stop, next)) continue;
      if (!reduce(next, Goal::kLighter, budget)) return;
    }
    found.emplace_back(lattice_.weight(top) - lattice_.modulus());
  };
  staircase_.for_each_box(look_at, budget);
  return found;
}

// A generator is a sum of those before it exactly if it is a leading term by itself.
std::vector<bool> LatticeMethod::minimal(Budget& budget) const {
  std::vector<bool> found = {true};
  for (std::size_t i = 0; i < lattice_.dimension(); ++i) {
    Numbers point(lattice_.dimension() + 1);
    point[i] = 1;
    found.push_back(!moves_.reduce_once(point, budget));
  }
  return found;
}

// The lattice gives its first elements at once, but a table gives each many times faster. So a
// table takes over once the listing has cost about as much as filling it.
void LatticeMethod::apery(const NumberSink& sink, Budget& budget) const {
  constexpr int kShare = 16;
  constexpr int kFew = 1 << 14;
  const mpz_class& modulus = lattice_.modulus();
  Numbers generators = {modulus};
  generators.insert(generators.end(), lattice_.weights().begin(), lattice_.weights().end());
  std::sort(generators.begin() + 1, generators.end());
  const mpz_class change = modulus / kShare + kFew;

  Numbers one = lattice_.positive_vector(1);
  reduce(one, Goal::kNormalForm, budget);
  budget.begin("listing the Apéry set", "residues", modulus.fits_ulong_p() ? modulus.get_d() : 0);
  Numbers point(one.size());
  for (std::size_t residue = 0; residue < modulus; ++residue) {
    if (residue == change && budget.fits(AperyTable::memory(generators))) {
      return AperyTable(generators, budget).list_from(residue, sink, budget);
    }
    sink(lattice_.weight(point));
    budget.set_done(residue);
    for (std::size_t i = 0; i < one.size(); ++i) point[i] += one[i];
    reduce(point, Goal::kNormalForm, budget);
  }
}

bool LatticeMethod::reduce(Numbers& point, Goal goal, Budget& budget) const {
  const auto reduce_by = [&]<typename Entry>(const Moves<Entry>& moves) {
    std::vector<Entry> entries(point.size() + 1);
    std::ranges::transform(point, entries.begin(), to_entry<Entry>);
    if (goal == Goal::kLighter) moves.reduce_once(entries, budget);
    if (entries.back() == 0) moves.reduce_fully(entries, budget);
    std::copy(entries.begin(), entries.end() - 1, point.begin());
    return entries.back() != 0;
  };
  try {
    if (machine_moves_) return reduce_by(*machine_moves_);
  } catch (const Overflow&) {
    // The point is unchanged, so the reduction can start again on GMP's integers.
  }
  return reduce_by(moves_);
}

}  // namespace frobenius::integer
