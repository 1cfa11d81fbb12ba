// Three generators always go to Rødseth's algorithm. For more, nobody can tell beforehand which
// method is the fastest: the lattice takes hours on twelve random generators, and a millisecond on
// twelve consecutive ones. So the methods take turns (dovetailing), and the next turn goes to the
// one that has had the least time. The whole then takes at most about three times as long as the
// best.
//
// The table and the sieve hold much memory from their start, but the least time that they need is
// known. So they wait until each other method has had that long. Their memory is then only taken if
// they have a chance to win.
//
// The turns are timed by the clock, so the winner may differ between runs. No result does.
#include "solver/integer/choice.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <utility>

#include "solver/integer/apery.h"
#include "solver/integer/lattice/lattice_method.h"
#include "solver/integer/sieve_method.h"
#include "solver/integer/three.h"
#include "support/error.h"
#include "support/numbers.h"

namespace frobenius::integer {
namespace {

double clock_seconds() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

class Turns {
 public:
  void enter(Attempt attempt, const Budget& budget) {
    entrants_.push_back({std::move(attempt), budget});
  }

  // Gives turns until each attempt has had so many seconds. Returns the first method to be
  // finished, or null. An attempt that gives up, or runs out of memory, is dropped.
  MethodPointer catch_up(double seconds) {
    while (!entrants_.empty()) {
      const auto next = std::ranges::min_element(entrants_, {}, &Entrant::claim);
      if (next->claim() > seconds) break;
      const std::optional<MethodPointer> outcome = take_turn(*next);
      if (outcome && *outcome) return *outcome;
      if (outcome) entrants_.erase(next);
    }
    return nullptr;
  }

 private:
  struct Entrant {
    Attempt attempt;
    Budget budget;  // Its own, so that the progress names its stage.
    double spent = 0;

    [[nodiscard]] double claim() const { return std::max(spent, attempt.least_seconds); }
  };

  static std::optional<MethodPointer> take_turn(Entrant& entrant) {
    const double start = clock_seconds();
    try {
      std::optional<MethodPointer> outcome = entrant.attempt.advance(entrant.budget);
      entrant.spent += clock_seconds() - start;
      return outcome;
    } catch (const LimitError& error) {
      if (error.kind() != LimitError::Kind::kMemory) throw;
      return nullptr;
    }
  }

  std::vector<Entrant> entrants_;
};

// The lattice method cannot be left and resumed, so the others take their turns in its pauses.
MethodPointer race_with_lattice(Generators generators, Turns& turns, Budget& budget) {
  constexpr double kLeastSeconds = 1e-4;
  struct Overtaken {
    MethodPointer winner;
  };
  if (MethodPointer winner = turns.catch_up(kLeastSeconds)) return winner;
  double spent = 0;
  double resumed = clock_seconds();
  Budget pausing = budget.with_pauses([&] {
    spent += clock_seconds() - resumed;
    if (MethodPointer winner = turns.catch_up(spent)) throw Overtaken{std::move(winner)};
    resumed = clock_seconds();
  });
  try {
    return LatticeMethod::solve(generators, pausing);
  } catch (const Overtaken& overtaken) {
    return overtaken.winner;
  } catch (const LimitError& error) {
    if (error.kind() != LimitError::Kind::kMemory) throw;
    if (MethodPointer winner = turns.catch_up(HUGE_VAL)) return winner;
    if (!budget.fits(AperyTable::memory(generators))) throw;
    return nullptr;
  }
}

}  // namespace

MethodPointer choose_method(Generators generators, Budget& budget) {
  if (generators.size() == 3) return std::make_shared<ThreeGenerators>(generators);
  return race_methods(generators, budget);
}

MethodPointer race_methods(Generators generators, Budget& budget) {
  if (generators.size() == 1) return std::make_shared<AperyTable>(generators, budget);
  Turns turns;
  turns.enter(AperyTable::attempt(generators), budget);
  if (generators[0] <= generators[1]) {
    if (std::optional<Attempt> sieve = SieveMethod::attempt(generators)) {
      turns.enter(std::move(*sieve), budget);
    }
  }
  const MethodPointer winner = LatticeMethod::takes(generators)
                                   ? race_with_lattice(generators, turns, budget)
                                   : turns.catch_up(HUGE_VAL);
  // The table may have lacked only the memory that the others held. If not, its error says what it
  // needs.
  return winner ? winner : std::make_shared<AperyTable>(generators, budget);
}

// The sieve finds the gaps in order, so it begins at once. But its memory grows up to the largest
// generator, so a table is better where that is small.
void list_gaps(Generators generators, double genus, const NumberSink& sink, Budget& budget) {
  constexpr double kNoTime = 0.002;
  std::uint64_t listed = 0;
  const auto put = [&](const mpz_class& gap) {
    sink(gap);
    budget.set_done(++listed);
  };
  const bool is_small = AperyTable::least_seconds(generators) < kNoTime &&
                        budget.fits(AperyTable::memory(generators));
  if (is_small || generators.front() < Sieve::kLeastGenerator) {
    const AperyTable table(generators, budget);
    const mpz_class last = table.invariants(budget).frobenius;
    budget.begin("listing the gaps", "gaps", genus);
    for (mpz_class number = 1; number <= last; ++number) {
      if (!table.is_sum(number, budget)) put(number);
    }
    return;
  }
  budget.begin("listing the gaps", "gaps", genus);
  mpz_class number;
  for (Sieve sieve(generators); !sieve.finished();) {
    sieve.advance(budget);
    for_each_clear_bit(sieve.block(), sieve.start(), [&](std::uint64_t gap) {
      put(number = as_long(gap));
      budget.tick(16);
    });
  }
}

}  // namespace frobenius::integer
