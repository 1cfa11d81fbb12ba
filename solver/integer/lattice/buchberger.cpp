// Buchberger's algorithm (1965) on lattice vectors. The least common multiple (lcm) of the leading
// terms of two moves can be reduced by either. The two results differ by the S-vector, which is the
// difference of the moves. If the moves so far do not reduce it to zero, what is left is a new
// move. Critical pairs are taken in the order of the weight of their lcm (the normal selection
// strategy), so that few moves become redundant later.
//
// A lattice basis alone need not generate the lattice ideal. So the algorithm also starts from a
// lattice vector that is positive in every coordinate, which makes saturation unnecessary: adding
// it often enough keeps any path along the basis among the nonnegative points.
//
// For the modulus 5 and the weights 7 and 8, the leading terms of the moves (1, 1) and (3, −2) have
// the lcm (3, 1). They reduce it to (2, 0) and (0, 3), which weigh 14 and 24. So the S-vector is
// (−2, 3), and it completes the basis.
//
// Buchberger's two criteria skip most pairs. The product criterion skips a pair whose leading terms
// are coprime. The chain criterion skips a pair if a third leading term divides its lcm. It is
// applied to the pairs of each new move, as by Gebauer and Möller (1988), but queued pairs are not
// pruned.
//
// Generators with some structure give a lattice with very short vectors beside long ones. If the
// moves of the short sublattice are incomplete, the long vectors are reduced to the wrong faces of
// the orthant, and their S-vectors creep from there in short steps. Two heuristics of this
// project's own avoid that: the short sublattice is completed first, from its basis and its
// circuits, and a long chain of moves is extrapolated to its end. Both are sound, since any lattice
// vector may be added at any time.
#include "solver/integer/lattice/buchberger.h"

#include <algorithm>
#include <bit>
#include <functional>
#include <type_traits>
#include <utility>

#include "solver/integer/lattice/moves.h"
#include "solver/integer/lattice/short_vectors.h"
#include "support/numbers.h"

namespace frobenius::integer {
namespace {

template <typename Entry>
void negate(std::vector<Entry>& vector) {
  for (Entry& entry : vector) entry = -entry;
}

void add_product(double& sum, double weight, Machine entry) {
  sum += weight * static_cast<double>(entry);
}

void add_product(mpz_class& sum, const mpz_class& weight, const mpz_class& entry) {
  mpz_addmul(sum.get_mpz_t(), weight.get_mpz_t(), entry.get_mpz_t());
}

template <typename Entry>
class Buchberger {
 public:
  Buchberger(const Lattice& lattice, Pairs pairs, Budget& budget)
      : lattice_(lattice), wanted_(pairs), budget_(budget), moves_(lattice) {
    for (const mpz_class& weight : lattice.rough_weights()) {
      weights_.push_back(static_cast<Weight>(to_entry<Entry>(weight)));
    }
  }

  // Extends `complete`, whose own pairs need no more work, by the vectors `added`.
  std::vector<Numbers> run(const std::vector<Numbers>& complete,
                           const std::vector<Numbers>& added) {
    std::vector<Vector> inserted;  // An overflow should come before the work.
    inserted.reserve(added.size());
    for (const Numbers& vector : added) inserted.push_back(entries_of(vector));
    for (const Numbers& vector : complete) {
      alive_.push_back(moves_.add(entries_of(vector), budget_));
    }
    for (Vector& vector : inserted) {
      vector_ = std::move(vector);
      insert_vector();
    }
    process_pairs();
    std::vector<Numbers> result;
    result.reserve(alive_.size());
    // The last entry of a move is its weight, which is not part of the result.
    for (const Id id : alive_) result.emplace_back(moves_[id].begin(), moves_[id].end() - 1);
    return result;
  }

 private:
  using Id = typename Moves<Entry>::Id;
  using Vector = std::vector<Entry>;
  // The weight of an lcm only orders the pairs, so it need not be exact.
  using Weight = std::conditional_t<std::is_same_v<Entry, Machine>, double, mpz_class>;

  struct CriticalPair {
    Weight weight;
    Id first;
    Id second;
  };

  // A move that the new one may be paired with.
  struct Partner {
    std::uint64_t levels;  // The divisibility mask of the lcm of the two leading terms.
    Id id;
  };

  [[nodiscard]] Vector entries_of(const Numbers& vector) const {
    return move_entries<Entry>(vector, lattice_);
  }

  void process_pairs() {
    while (!pairs_.empty()) {
      std::ranges::pop_heap(pairs_, std::greater(), &CriticalPair::weight);
      const CriticalPair pair = std::move(pairs_.back());
      pairs_.pop_back();
      const Id before = moves_.size();
      insert_difference(moves_[pair.first], 1, moves_[pair.second]);
      for (Id id = before; id < moves_.size(); ++id) extrapolate(id);
    }
  }

  // A move that is nearly equal to an earlier one may be part of a progression of moves, with a
  // length proportional to its entries. This inserts the end of the progression at once. Other
  // moves lie between its terms, so the period is unknown. As in Gosper's cycle detection, one
  // earlier move is tried at each order of distance.
  void extrapolate(Id latest) {
    Id best = 0;
    Entry most_steps = 0;
    for (Id earlier = latest & (latest - 1); earlier != 0; earlier &= earlier - 1) {
      Entry steps = steps_left(moves_[earlier], moves_[latest]);
      if (steps <= most_steps) continue;
      best = earlier;
      most_steps = std::move(steps);
    }
    if (most_steps == 0) return;
    Vector step(moves_[best].begin(), moves_[best].end());
    for (std::size_t i = 0; i < step.size(); ++i) subtract_product(step[i], 1, moves_[latest][i]);
    insert_difference(moves_[latest], most_steps, step);
  }

  void insert_difference(std::span<const Entry> vector, const Entry& times,
                         std::span<const Entry> other) {
    vector_.assign(vector.begin(), vector.end());
    for (std::size_t i = 0; i < vector_.size(); ++i) subtract_product(vector_[i], times, other[i]);
    insert_vector();
  }

  // Reduces both terms of `vector_`, and adds it as a move unless that leaves zero.
  void insert_vector() {
    // Reducing one term can only cancel from the other, so one pass over each is enough.
    for (int part = 0; part < 2;) {
      if (const std::optional<Vector> missing = moves_.reduce_fully(vector_, budget_)) {
        add(*missing);
        part = 0;
      } else {
        negate(vector_);
        ++part;
      }
    }
    const auto first = std::ranges::find_if(vector_, [](const Entry& x) { return x != 0; });
    if (first == vector_.end()) return;
    if (vector_.back() != 0 ? vector_.back() < 0 : *first > 0) negate(vector_);
    add(vector_);
  }

  // Adds a move whose leading term is reduced, and queues its pairs.
  void add(const Vector& move) {
    const Id added = moves_.add(move, budget_);
    find_partners(added);
    for (const Partner& partner : partners_) {
      if ((moves_.leading_term(partner.id).support & moves_.leading_term(added).support) != 0) {
        queue({weight_of_lcm(added, partner.id), added, partner.id});
      }
    }
    alive_.push_back(added);
    budget_.set_done(alive_.size());
  }

  // Finds the moves to pair with a new one. A move whose leading term the new one divides is
  // retired, and lives on in the S-vector of the two. That pair goes first: if the two are nearly
  // equal, their difference is a short move that spares many more such pairs.
  void find_partners(Id added) {
    const std::uint64_t levels = moves_.leading_term(added).levels;
    const std::uint64_t trailing = wanted_ == Pairs::kLikely ? moves_.trailing_support(added) : 0;
    partners_.clear();
    budget_.tick(alive_.size());
    std::erase_if(alive_, [&](Id id) {
      if ((levels & ~moves_.leading_term(id).levels) == 0 && moves_.divides(added, moves_[id])) {
        moves_.retire(id);
        queue({0, added, id});
        return true;
      }
      if ((moves_.trailing_support(id) & trailing) == 0) {
        consider({moves_.leading_term(id).levels | levels, id}, added);
      }
      return false;
    });
  }

  // The chain criterion: keeps only the partners whose lcm with the new move is minimal. A partner
  // that rejects a candidate moves towards the front, where it is tried sooner.
  void consider(Partner candidate, Id added) {
    for (auto partner = partners_.begin(); partner != partners_.end(); ++partner) {
      if (!lcm_divides(*partner, candidate, added)) continue;
      std::iter_swap(partner, partners_.begin() + (partner - partners_.begin()) / 2);
      return;
    }
    std::erase_if(partners_, [&](Partner other) { return lcm_divides(candidate, other, added); });
    partners_.push_back(candidate);
  }

  // Whether the lcm of `first` with the new move divides that of `second`.
  [[nodiscard]] bool lcm_divides(Partner first, Partner second, Id added) const {
    if ((first.levels & ~second.levels) != 0) return false;
    for (std::uint64_t rest = moves_.leading_term(first.id).support; rest != 0; rest &= rest - 1) {
      const int i = std::countr_zero(rest);
      const Entry& entry = moves_[first.id][i];
      if (entry > moves_[second.id][i] && entry > moves_[added][i]) return false;
    }
    return true;
  }

  [[nodiscard]] Weight weight_of_lcm(Id first, Id second) const {
    Weight weight = 0;
    for (std::uint64_t rest =
             moves_.leading_term(first).support | moves_.leading_term(second).support;
         rest != 0; rest &= rest - 1) {
      const int i = std::countr_zero(rest);
      add_product(weight, weights_[i], std::max(moves_[first][i], moves_[second][i]));
    }
    return weight;
  }

  void queue(CriticalPair pair) {
    if (pairs_.size() == pairs_.capacity()) budget_.require(bytes_of<CriticalPair>(pairs_.size()));
    pairs_.push_back(std::move(pair));
    std::ranges::push_heap(pairs_, std::greater(), &CriticalPair::weight);
  }

  const Lattice& lattice_;
  Pairs wanted_;
  Budget& budget_;
  std::vector<Weight> weights_;
  Moves<Entry> moves_;
  std::vector<Id> alive_;
  std::vector<CriticalPair> pairs_;  // A heap, with the lightest on top.
  std::vector<Partner> partners_;
  Vector vector_;
};

std::vector<Numbers> extend(const Lattice& lattice, const std::vector<Numbers>& complete,
                            const std::vector<Numbers>& added, Pairs pairs, Budget& budget) {
  if (added.empty()) return complete;
  try {
    return Buchberger<Machine>(lattice, pairs, budget).run(complete, added);
  } catch (const Overflow&) {
    return Buchberger<mpz_class>(lattice, pairs, budget).run(complete, added);
  }
}

}  // namespace

std::vector<Numbers> groebner_basis(const Lattice& lattice, std::vector<Numbers> known, Pairs pairs,
                                    Budget& budget) {
  budget.begin("completing the Gröbner basis", "vectors");
  std::vector<Numbers> complete;
  if (known.empty()) {
    const std::vector<Numbers> basis = short_vectors(lattice, budget);
    complete = extend(lattice, {}, basis, pairs, budget);
    complete = extend(lattice, complete, circuits(lattice, basis.size(), budget), pairs, budget);
  }
  known.insert(known.end(), lattice.basis().begin(), lattice.basis().end());
  known.push_back(lattice.positive_vector(0));
  return extend(lattice, complete, known, pairs, budget);
}

}  // namespace frobenius::integer
