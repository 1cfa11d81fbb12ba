// Usage: soak SECONDS [FIRST_SEED]
// Compares both constructions, the oracle and the checker on seeded sets, for as long as it is
// asked.
#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <iostream>

#include "tests/harness/cross_check.h"
#include "tests/harness/kit.h"

namespace {

double seconds = 0;
std::uint64_t first_seed = 0;

TEST(Soak, AllMethodsAgree) {
  const auto end = std::chrono::steady_clock::now() + std::chrono::duration<double>(seconds);
  std::uint64_t seed = first_seed;
  std::uint64_t cofinite = 0;
  std::size_t most_states = 0;
  for (; std::chrono::steady_clock::now() < end && !HasFailure(); ++seed) {
    const auto checked = frobenius::test::cross_check(seed, 5 + seed % 7);
    cofinite += checked.cofinite ? 1 : 0;
    most_states = std::max(most_states, checked.states);
  }
  std::cout << seed - first_seed << " sets, " << cofinite << " of them co-finite, with up to "
            << most_states << " states; the next seed is " << seed << '\n';
}

}  // namespace

int main(int argc, char** argv) {
  ::testing::InitGoogleTest(&argc, argv);
  seconds = argc > 1 ? std::strtod(argv[1], nullptr) : 0;
  first_seed = argc > 2 ? std::strtoull(argv[2], nullptr, 10) : 0;
  if (argc > 3 || !(seconds > 0)) {
    std::cerr << "usage: soak SECONDS [FIRST_SEED]\n";
    return 2;
  }
  return RUN_ALL_TESTS();
}
