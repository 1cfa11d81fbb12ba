// A program that uses what release 1.2.0 added to the installed headers. Later versions must
// compile and pass it as it is.
#include <exception>
#include <iostream>
#include <optional>
#include <string>
#include <vector>

#include "solver/read.h"
#include "solver/verify.h"
#include "support/budget.h"

namespace {

using namespace frobenius;

bool names_its_proofs() {
  Budget budget;
  const WordSet set = read_set(text_input("{0,1}^3 ∪ {0,1}^4 \\ {0111}"), std::nullopt, budget);
  const Verification result = verify(set, solve_to_verify(set, Engine::kAuto, budget), {}, budget);
  return result.proofs() == std::vector<std::string>{"automaton", "two-lengths"};
}

bool pauses() {
  int count = 0;
  Budget pausing = Budget().with_pauses([&] { ++count; });
  pausing.poll();
  return count == 1;
}

}  // namespace

int main() {
  try {
    if (names_its_proofs() && pauses()) return 0;
    std::cerr << "a declaration of release 1.2.0 has changed its meaning\n";
  } catch (const std::exception& error) {
    std::cerr << "unexpected exception: " << error.what() << '\n';
  }
  return 1;
}
