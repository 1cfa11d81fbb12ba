// Prints the seconds that it takes to build the minimal automaton of a set, and then to prove it.
#include <chrono>
#include <iostream>

#include "solver/checks/proof/proof.h"
#include "solver/omitted.h"
#include "solver/read.h"
#include "support/system/machine.h"

int main(int argc, char** argv) {
  using namespace frobenius;
  using Clock = std::chrono::steady_clock;
  using Seconds = std::chrono::duration<double>;
  if (argc != 2) return 2;
  Budget budget({.threads = usable_processors()});
  const WordSet set = read_set(file_input(argv[1]), std::nullopt, budget);
  const auto start = Clock::now();
  const automata::Dfa omitted = complement(star_automaton(set, budget));
  const auto built = Clock::now();
  const proof::Facts facts = proof::facts_of(omitted, budget);
  if (proof::wrong_word(data_of(set), omitted, facts, budget)) return 1;
  std::cout << Seconds(built - start).count() << ' ' << Seconds(Clock::now() - built).count()
            << '\n';
}
