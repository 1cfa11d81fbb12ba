#include <algorithm>
#include <numeric>

#include "solver/integer.h"
#include "solver/integer/apery.h"
#include "solver/integer/lattice/lattice_method.h"
#include "support/numbers.h"
#include "tests/harness/kit.h"

namespace frobenius::test {
namespace {

using integer::LatticeMethod;
using integer::Numbers;

// The first generator is the modulus. Returns false if they have a common factor.
bool expect_as_round_robin(Numbers generators) {
  SCOPED_TRACE(::testing::PrintToString(generators));
  mpz_class divisor;
  for (const mpz_class& generator : generators) divisor = gcd(divisor, generator);
  if (divisor != 1) return false;
  const auto lattice = LatticeMethod::solve(generators, budget());
  const Numbers given = generators;
  std::sort(generators.begin() + 1, generators.end());
  const integer::AperyTable table(generators, budget());
  const integer::Invariants expected = table.invariants(budget());
  EXPECT_EQ(lattice->invariants(budget()).frobenius, expected.frobenius);
  EXPECT_EQ(lattice->invariants(budget()).genus, expected.genus);

  Numbers pseudo = lattice->pseudo_frobenius(budget());
  Numbers expected_pseudo = table.pseudo_frobenius(budget());
  std::ranges::sort(pseudo);
  std::ranges::sort(expected_pseudo);
  EXPECT_EQ(pseudo, expected_pseudo);

  std::uint64_t residue = 0;
  std::uint64_t wrong = 0;
  lattice->apery([&](const mpz_class& sum) { wrong += sum == table[residue++] ? 0 : 1; }, budget());
  EXPECT_EQ(wrong, 0);
  EXPECT_EQ(residue, table.size());

  const mpz_class least = table[table.size() / 2];
  EXPECT_TRUE(least < given[0] || !lattice->represent(least - given[0], budget()));
  const Numbers sum = lattice->represent(least, budget()).value();
  EXPECT_GE(std::ranges::min(sum), 0);
  EXPECT_EQ(std::inner_product(sum.begin(), sum.end(), given.begin(), mpz_class()), least);
  return true;
}

TEST(Lattice, AgreesWithTheRoundRobinOnAllSmallQuadruples) {
  for (int a = 1; a <= 9; ++a) {
    for (int b = 1; b <= 11; ++b) {
      for (int c = b; c <= 11; ++c) {
        for (int d = c; d <= 11 && !HasFailure(); ++d) expect_as_round_robin({a, b, c, d});
      }
    }
  }
}

mpz_class next_generator(const Numbers& earlier, int kind, Random& random) {
  const auto any = [&] { return earlier[random.below(earlier.size())]; };
  const auto below = [&](std::uint64_t bound) { return as_long(random.below(bound)); };
  switch (kind) {
    case 0:  // A repeat, or a redundant one.
      return any() + below(3) * any();
    case 1:  // A progression.
      return earlier.size() < 2 ? earlier[0] + 1 + below(9)
                                : mpz_class(earlier.back() + abs(earlier[1] - earlier[0]));
    case 2:  // A common factor with another.
      return gcd(any(), mpz_class(420)) * (1 + below(200));
    case 3:  // Far larger, and often past the machine's integers.
      return 1 + random.big_below(power(2, 1 + random.below(200)));
    case 4:
      return earlier[0] + below(30);
    default:
      return 1 + below(1000);
  }
}

TEST(Lattice, AgreesWithTheRoundRobinOnSeededGenerators) {
  constexpr int kKinds = 7;
  Random random(41);
  int coprime = 0;
  for (int i = 0; i < 3000 && !HasFailure(); ++i) {
    Numbers generators = {1 + as_long(random.below(i % 50 == 0 ? 20000 : 200))};
    for (const std::size_t size = 2 + random.below(6); generators.size() < size;) {
      const int kind = i % 2 == 0 ? i % kKinds : static_cast<int>(random.below(kKinds));
      generators.push_back(
          next_generator(generators, generators.size() < 3 && kind == 0 ? kKinds : kind, random));
    }
    coprime += expect_as_round_robin(generators) ? 1 : 0;
  }
  EXPECT_GT(coprime, 2000);
}

// Ten generators are left to the benchmark.
TEST(Lattice, LargeGeneratorsGiveTheKnownAnswers) {
  for (const Strings& row : table("large-integers.tsv")) {
    Numbers generators;
    for (const std::string& digits : split(row[1], ',')) generators.emplace_back(digits);
    if (generators.size() > 9) continue;
    const Semigroup semigroup(generators, budget());
    EXPECT_EQ(semigroup.frobenius().get_str(), row[2]) << row[0];
    EXPECT_FALSE(semigroup.represent(semigroup.frobenius(), budget()));
    const Numbers sum = semigroup.represent(semigroup.conductor(), budget()).value();
    EXPECT_GE(std::ranges::min(sum), 0);
    EXPECT_EQ(std::inner_product(sum.begin(), sum.end(), generators.begin(), mpz_class()),
              semigroup.conductor());
  }
}

// Each modulus has its own lattice and staircase, so they check each other where no table can.
TEST(Lattice, EveryModulusGivesTheSameOnHugeGenerators) {
  Random random(42);
  for (const auto& [count, digits] : {std::pair{4, 1000}, {5, 60}, {5, 100}, {6, 25}}) {
    Numbers generators = {power(7, digits * 6 / 5)};
    while (std::ssize(generators) < count) {
      generators.push_back(random.big_below(power(10, digits)));
    }
    const Semigroup semigroup(generators, budget());
    for (int turn = 0; turn < 3; ++turn) {
      std::rotate(generators.begin(), generators.begin() + 1, generators.end());
      const auto lattice = LatticeMethod::solve(generators, budget());
      EXPECT_EQ(lattice->invariants(budget()).frobenius, semigroup.frobenius());
      EXPECT_EQ(lattice->invariants(budget()).genus, semigroup.genus());
      EXPECT_THAT(lattice->pseudo_frobenius(budget()),
                  ::testing::UnorderedElementsAreArray(semigroup.pseudo_frobenius(budget())));
    }
  }
}

// Without the guesses of the completion, each of these takes some 10⁹ moves or more.
TEST(Lattice, GeneratorsThatLieCloseTogetherNeedLittleWork) {
  const mpz_class a = power(10, 14);
  for (const std::vector<int>& offsets :
       {std::vector{7, 414, 495, 570, 662, 889}, {133, 164, 203, 209}, {619, 6412, 16206, 55040}}) {
    Numbers generators;
    for (const int offset : offsets) generators.emplace_back(a + offset);
    Budget limited({.memory = 100 << 20, .seconds = 60});
    const Semigroup semigroup(generators, limited);
    EXPECT_FALSE(semigroup.represent(semigroup.frobenius(), limited));
    EXPECT_TRUE(semigroup.represent(semigroup.frobenius() + generators[0], limited));
  }
}

}  // namespace
}  // namespace frobenius::test
