// Reduction by moves. The search for a leading term that divides a point has three stages: a trie
// leads to the buckets whose support lies within the point's, a mask rejects most of their entries
// in one operation, and the rest are compared coordinate by coordinate.
#include "solver/integer/lattice/moves.h"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "support/error.h"
#include "support/numbers.h"

namespace frobenius::integer {

// The levels are spread evenly up to twice the entries of the reduced basis.
template <typename Entry>
Moves<Entry>::Moves(const Lattice& lattice)
    : dimension_(lattice.dimension()),
      levels_per_coordinate_(std::min<std::size_t>(64 / dimension_, 16)),
      trie_(1) {
  for (std::size_t i = 0; i < dimension_; ++i) {
    mpz_class reach;
    for (const Numbers& row : lattice.basis()) reach = std::max<mpz_class>(reach, abs(row[i]));
    const long shift = std::max(static_cast<long>(mpz_sizeinbase(reach.get_mpz_t(), 2)) - 64, 0L);
    const double span = 2 * approximate(reach, shift);
    scales_.push_back({shift, static_cast<double>(levels_per_coordinate_) / span});
  }
}

template <typename Entry>
auto Moves<Entry>::add(std::span<const Entry> move, const Budget& budget) -> Id {
  if (size() == UINT32_MAX) {
    throw LimitError(LimitError::Kind::kFixed, "the Gröbner basis needs more than 2³² vectors");
  }
  if (entries_.size() + move.size() > entries_.capacity()) {
    budget.require(bytes_of<Entry>(entries_.size()));
  }
  const Id id = size();
  entries_.insert(entries_.end(), move.begin(), move.end());
  leading_terms_.push_back(sketch(move));
  std::uint64_t& trailing = trailing_supports_.emplace_back();
  for (std::size_t i = 0; i < dimension_; ++i) trailing |= std::uint64_t{move[i] < 0} << i;
  bucket(leading_terms_[id].support).push_back({leading_terms_[id].levels, id});
  return id;
}

template <typename Entry>
void Moves<Entry>::retire(Id id) {
  std::erase_if(bucket(leading_terms_[id].support),
                [&](BucketEntry entry) { return entry.id == id; });
}

template <typename Entry>
bool Moves<Entry>::divides(Id id, std::span<const Entry> vector) const {
  const std::span<const Entry> move = (*this)[id];
  for (std::uint64_t rest = leading_terms_[id].support; rest != 0; rest &= rest - 1) {
    const int i = std::countr_zero(rest);
    if (move[i] > vector[i]) return false;
  }
  return true;
}

template <typename Entry>
bool Moves<Entry>::reduce_once(Vector& vector, Budget& budget) const {
  const std::optional<Id> found = find(vector, budget);
  if (!found) return false;
  const std::span<const Entry> move = (*this)[*found];
  Entry times = 0;
  for (std::uint64_t rest = leading_terms_[*found].support; rest != 0 && times != 1;
       rest &= rest - 1) {
    const int i = std::countr_zero(rest);
    const Entry fits = vector[i] / move[i];
    if (times == 0 || fits < times) times = fits;
  }
  for (std::size_t i = 0; i <= dimension_; ++i) subtract_product(vector[i], times, move[i]);
  return true;
}

template <typename Entry>
auto Moves<Entry>::reduce_fully(Vector& vector, Budget& budget) const -> std::optional<Vector> {
  if (reduce_briefly(vector, budget)) return std::nullopt;
  return reduce_by_squaring(vector, budget);
}

// Returns false if a few steps were not enough.
template <typename Entry>
bool Moves<Entry>::reduce_briefly(Vector& vector, Budget& budget) const {
  constexpr int kFewSteps = 32;
  for (int step = 0; step < kFewSteps; ++step) {
    if (!reduce_once(vector, budget)) return true;
  }
  return false;
}

// A few short moves can enable each other in turn, for a number of steps proportional to the
// entries of the vector. So the monomial is built up bit by bit and reduced after each squaring, as
// in modular exponentiation. The square of a normal form is near its own normal form, and so the
// steps grow only with the number of bits.
template <typename Entry>
auto Moves<Entry>::reduce_by_squaring(Vector& vector, Budget& budget) const
    -> std::optional<Vector> {
  Vector power(vector.size());
  const auto take_leading_bits = [&](std::size_t low_bits) {
    for (std::size_t i = 0; i < dimension_; ++i) {
      power[i] = vector[i] > 0 ? Entry(vector[i] >> low_bits) : 0;
    }
  };
  // The leading bits are taken at once, as far as they need no reduction. A bisection finds how
  // far.
  std::size_t bit = bit_width(*std::max_element(vector.begin(), vector.end() - 1));
  for (std::size_t least = 0; least < bit;) {
    const std::size_t middle = (least + bit) / 2;
    take_leading_bits(middle);
    if (find(power, budget)) {
      least = middle + 1;
    } else {
      bit = middle;
    }
  }
  take_leading_bits(bit);
  while (bit-- > 0) {
    for (std::size_t i = 0; i <= dimension_; ++i) {
      double_and_add(power[i], i < dimension_ && vector[i] > 0 && has_bit(vector[i], bit));
    }
    if (reduce_briefly(power, budget)) continue;
    if (std::optional<Vector> missing = reduce_watchfully(power, budget)) return missing;
  }
  for (std::size_t i = 0; i <= dimension_; ++i) {
    if (i < dimension_ && vector[i] > 0) vector[i] = 0;
    subtract_product(vector[i], -1, power[i]);
  }
  return std::nullopt;
}

// While moves are missing, a square can still be far from reduced. With only the moves xy → z and
// z → y, no power of x is reducible, but xⁿy takes 2n steps. The net effect of some of those steps
// is then the missing move, here x → 1. So each point is compared with an earlier one, which is
// renewed at growing intervals, as in Brent's cycle detection. If their difference is no new move,
// but the two are nearly equal, the steps between them are repeated at once as often as they can
// be.
template <typename Entry>
auto Moves<Entry>::reduce_watchfully(Vector& point, Budget& budget) const -> std::optional<Vector> {
  Vector earlier = point;
  Vector effect;
  for (std::uint64_t steps = 1; reduce_once(point, budget); ++steps) {
    effect = earlier;
    for (std::size_t i = 0; i <= dimension_; ++i) subtract_product(effect[i], 1, point[i]);
    if (!find(effect, budget)) return effect;
    const auto times = steps_left<Entry>({earlier.data(), dimension_}, {point.data(), dimension_});
    for (std::size_t i = 0; i <= dimension_; ++i) subtract_product(point[i], times, effect[i]);
    if (std::has_single_bit(steps)) earlier = point;
  }
  return std::nullopt;
}

template <typename Entry>
auto Moves<Entry>::sketch(std::span<const Entry> vector) const -> Sketch {
  const auto highest = static_cast<double>(levels_per_coordinate_ - 1);
  Sketch result;
  for (std::size_t i = 0; i < dimension_; ++i) {
    if (vector[i] <= 0) continue;
    result.support |= std::uint64_t{1} << i;
    const double level = approximate(vector[i], scales_[i].shift) * scales_[i].levels_per_unit;
    const int top = static_cast<int>(std::min(level, highest));
    result.levels |= ((std::uint64_t{2} << top) - 1) << (i * levels_per_coordinate_);
  }
  return result;
}

template <typename Entry>
auto Moves<Entry>::find(std::span<const Entry> vector, Budget& budget) const -> std::optional<Id> {
  const Sketch point = sketch(vector);
  budget.tick(64);
  // A depth-first search. Each entry of the path has the branches that are still to be visited.
  struct Visit {
    const Node* node;
    std::uint64_t branches;
  };
  std::array<Visit, kMaxLatticeDimension + 1> path;
  std::size_t depth = 0;
  for (Visit at{trie_.data(), trie_.front().branches & point.support};;) {
    if (at.branches == 0) {
      if (depth == 0) return std::nullopt;
      at = path[--depth];
      continue;
    }
    const Node& child = trie_[at.node->children[std::countr_zero(at.branches)]];
    at.branches &= at.branches - 1;
    budget.tick(child.bucket.size() + 1);
    for (const BucketEntry entry : child.bucket) {
      if ((entry.levels & ~point.levels) == 0 && divides(entry.id, vector)) return entry.id;
    }
    if (const std::uint64_t branches = child.branches & point.support; branches != 0) {
      path[depth++] = std::exchange(at, {&child, branches});
    }
  }
}

template <typename Entry>
auto Moves<Entry>::bucket(std::uint64_t support) -> std::vector<BucketEntry>& {
  Id at = 0;
  for (; support != 0; support &= support - 1) {
    const int i = std::countr_zero(support);
    if ((trie_[at].branches >> i & 1) == 0) {
      trie_[at].branches |= std::uint64_t{1} << i;
      trie_[at].children.resize(dimension_);
      trie_[at].children[i] = static_cast<Id>(trie_.size());
      trie_.emplace_back();
    }
    at = trie_[at].children[i];
  }
  return trie_[at].bucket;
}

template class Moves<Machine>;
template class Moves<mpz_class>;

}  // namespace frobenius::integer
