// Moves, the lattice vectors that stand for the binomials of a lattice ideal, with an index that
// finds a move by which a given point can be reduced.
//
// A point is an exponent vector: it says how often each weight is taken. A move v stands for the
// binomial x^(v⁺) − x^(v⁻). Its positive part is the leading term, and its negative part the
// trailing term. If the leading term divides a point (is at most the point in every coordinate),
// subtracting v reduces the point to an earlier one of the same residue.
//
// The term order compares weights, and breaks a tie in reverse lexicographic order: the earlier
// point takes more of the first weight in which they differ. So a redundant generator is a leading
// term by itself, and the generators of a progression need only quadratic moves. To spare computing
// weights, each vector carries one more entry at its end: its weight divided by the modulus.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "solver/integer/lattice/entries.h"
#include "solver/integer/lattice/lattice.h"
#include "support/budget.h"

namespace frobenius::integer {

inline constexpr std::size_t kMaxLatticeDimension = 64;

template <typename Entry>
class Moves {
 public:
  using Id = std::uint32_t;
  using Vector = std::vector<Entry>;

  // A divisibility mask. If one monomial divides another, its bits are a subset of the other's.
  struct Sketch {
    std::uint64_t support = 0;  // One bit for each positive coordinate.
    std::uint64_t levels = 0;   // Each coordinate, roughly, in unary.
  };

  explicit Moves(const Lattice& lattice);

  [[nodiscard]] Id size() const { return static_cast<Id>(leading_terms_.size()); }
  [[nodiscard]] std::span<const Entry> operator[](Id id) const {
    return {&entries_[id * (dimension_ + 1)], dimension_ + 1};
  }
  [[nodiscard]] const Sketch& leading_term(Id id) const { return leading_terms_[id]; }
  [[nodiscard]] std::uint64_t trailing_support(Id id) const { return trailing_supports_[id]; }

  Id add(std::span<const Entry> move, const Budget& budget);

  // Removes a move from the index, so that it reduces nothing more. Its id stays valid.
  void retire(Id id);

  // Whether the leading term of the move divides the positive part of the vector.
  [[nodiscard]] bool divides(Id id, std::span<const Entry> vector) const;

  // Finds a move that reduces the positive part of the vector, and subtracts it as often as its
  // leading term divides. Returns false if there is none. The last entry of the vector falls by the
  // weight that was saved, in moduli.
  bool reduce_once(Vector& vector, Budget& budget) const;

  // Reduces the positive part until no leading term divides it. Unless the moves are a Gröbner
  // basis, it may instead stop early and return a move that they lack.
  std::optional<Vector> reduce_fully(Vector& vector, Budget& budget) const;

 private:
  // Maps a coordinate to its level. Rounding does no harm, since the map stays monotone.
  struct Scale {
    long shift;
    double levels_per_unit;
  };

  struct BucketEntry {
    std::uint64_t levels;
    Id id;
  };

  // A node of the trie of supports. The path from the root lists a support in increasing order.
  struct Node {
    std::vector<BucketEntry> bucket;  // The moves whose leading terms have that support.
    std::uint64_t branches = 0;       // The coordinates for which there is a child.
    std::vector<Id> children;         // By coordinate.
  };

  bool reduce_briefly(Vector& vector, Budget& budget) const;
  std::optional<Vector> reduce_by_squaring(Vector& vector, Budget& budget) const;
  std::optional<Vector> reduce_watchfully(Vector& point, Budget& budget) const;
  [[nodiscard]] Sketch sketch(std::span<const Entry> vector) const;
  [[nodiscard]] std::optional<Id> find(std::span<const Entry> vector, Budget& budget) const;
  std::vector<BucketEntry>& bucket(std::uint64_t support);

  std::size_t dimension_;
  std::size_t levels_per_coordinate_;
  std::vector<Scale> scales_;  // For each coordinate.
  Vector entries_;
  std::vector<Sketch> leading_terms_;
  std::vector<std::uint64_t> trailing_supports_;
  std::vector<Node> trie_;
};

// A lattice vector in the form that Moves stores, with its weight in moduli appended.
template <typename Entry>
std::vector<Entry> move_entries(const Numbers& vector, const Lattice& lattice) {
  std::vector<Entry> entries;
  entries.reserve(vector.size() + 1);
  for (const mpz_class& entry : vector) entries.push_back(to_entry<Entry>(entry));
  entries.push_back(to_entry<Entry>(lattice.weight(vector) / lattice.modulus()));
  return entries;
}

extern template class Moves<Machine>;
extern template class Moves<mpz_class>;

// How often the step from one vector to a nearly equal one can be repeated before an entry changes
// its sign. It is 0 if they are not nearly equal.
template <typename Entry>
Entry steps_left(std::span<const Entry> from, std::span<const Entry> to) {
  constexpr int kLeastSteps = 8;
  Entry steps = 0;
  for (std::size_t i = 0; i < to.size(); ++i) {
    if (from[i] == to[i]) continue;
    Entry step = from[i];
    subtract_product(step, 1, to[i]);
    const Entry to_zero = to[i] / step;
    if (-kLeastSteps < to_zero && to_zero < kLeastSteps) return 0;
    if (to_zero > 0 && (steps == 0 || to_zero < steps)) steps = to_zero;
  }
  return steps;
}

}  // namespace frobenius::integer
