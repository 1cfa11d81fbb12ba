#include "solver/integer.h"

#include <algorithm>
#include <numeric>

#include "solver/integer/apery.h"
#include "solver/integer/lattice/lattice_method.h"
#include "solver/integer/sieve_method.h"
#include "support/numbers.h"
#include "tests/harness/kit.h"
#include "tests/oracle/integers.h"

namespace frobenius::test {
namespace {

using Small = std::vector<std::uint64_t>;
using Numbers = std::vector<mpz_class>;

Numbers as_numbers(const Small& small) {
  Numbers numbers;
  for (const std::uint64_t number : small) numbers.emplace_back(as_long(number));
  return numbers;
}

void expect_sum(const Numbers& generators, const std::optional<Numbers>& coefficients,
                const mpz_class& number) {
  ASSERT_TRUE(coefficients) << number;
  ASSERT_EQ(coefficients->size(), generators.size());
  EXPECT_GE(std::ranges::min(*coefficients), 0);
  EXPECT_EQ(
      std::inner_product(generators.begin(), generators.end(), coefficients->begin(), mpz_class()),
      number);
}

template <typename Produce>
Numbers listed_by(const Produce& produce) {
  Numbers numbers;
  produce([&](const mpz_class& number) { numbers.push_back(number); });
  return numbers;
}

void expect_invariants(const integer::Invariants& found, const oracle::NumericalSemigroup& naive) {
  EXPECT_EQ(found.frobenius, naive.frobenius());
  EXPECT_EQ(found.genus, naive.gaps().size());
}

void expect_details(const Semigroup& semigroup, const Small& generators,
                    const oracle::NumericalSemigroup& naive) {
  EXPECT_EQ(semigroup.minimal_generators(budget()), naive.minimal_generators());
  EXPECT_EQ(semigroup.pseudo_frobenius(budget()), naive.pseudo_frobenius());
  EXPECT_EQ(semigroup.symmetric(), naive.symmetric());
  EXPECT_EQ(listed_by([&](const auto& sink) { semigroup.gaps(sink, budget()); }),
            Numbers(naive.gaps().begin(), naive.gaps().end()));
  EXPECT_EQ(listed_by([&](const auto& sink) { semigroup.apery(sink, budget()); }),
            naive.apery(static_cast<long>(std::ranges::min(generators))));
  const auto element = static_cast<long>(generators.front() + generators.back());
  EXPECT_EQ(listed_by([&](const auto& sink) { semigroup.apery_of(element, sink, budget()); }),
            naive.apery(element));
}

// Returns null if the sieve refuses these generators, or gives up.
integer::MethodPointer by_sieve(const Numbers& generators) {
  const std::optional<integer::Attempt> attempt = integer::SieveMethod::attempt(generators);
  if (!attempt) return nullptr;
  std::optional<integer::MethodPointer> outcome;
  while (!outcome) outcome = attempt->advance(budget());
  return *outcome;
}

// The clock decides which method answers, so each must give the same, in every detail.
void expect_every_method(Small small) {
  std::ranges::sort(small);
  const Numbers generators = as_numbers(small);
  const oracle::NumericalSemigroup naive(small);
  const long large_sum =
      naive.frobenius() + static_cast<long>(small.back() + small.front() / 2) + 1;
  for (const integer::MethodPointer& method :
       {integer::MethodPointer(std::make_shared<integer::AperyTable>(generators, budget())),
        integer::MethodPointer(integer::LatticeMethod::solve(generators, budget())),
        by_sieve(generators)}) {
    if (!method) continue;
    expect_invariants(method->invariants(budget()), naive);
    Numbers pseudo = method->pseudo_frobenius(budget());
    std::ranges::sort(pseudo);
    EXPECT_EQ(pseudo, naive.pseudo_frobenius());
    Numbers minimal;
    const std::vector<bool> is_minimal = method->minimal(budget());
    for (std::size_t i = 0; i < generators.size(); ++i) {
      if (is_minimal.at(i)) minimal.push_back(generators[i]);
    }
    EXPECT_EQ(minimal, naive.minimal_generators());
    EXPECT_EQ(listed_by([&](const auto& sink) { method->apery(sink, budget()); }),
              naive.apery(static_cast<long>(small.front())));
    EXPECT_EQ(method->represent(large_sum, budget()), naive.greatest_representation(large_sum));
    EXPECT_TRUE(naive.gaps().empty() || !method->is_sum(naive.frobenius(), budget()));
  }
}

// Checks every invariant and every method, and the representation of every `stride`-th number.
void check_generators(Small small, std::uint64_t stride) {
  SCOPED_TRACE(::testing::PrintToString(small));
  const Numbers generators = as_numbers(small);
  const Semigroup semigroup(generators, budget());
  ASSERT_EQ(semigroup.gcd().get_ui(), std::reduce(small.begin(), small.end(), std::uint64_t{0},
                                                  std::gcd<std::uint64_t, std::uint64_t>));
  const std::vector<bool> is_sum =
      oracle::sums(small, semigroup.cofinite() ? semigroup.frobenius().get_si() + 9 : 200);
  for (std::size_t n = is_sum.size() % stride; n < is_sum.size(); n += stride) {
    const auto coefficients = semigroup.represent(n, budget());
    ASSERT_EQ(coefficients.has_value(), is_sum[n]) << n;
    if (coefficients) expect_sum(generators, coefficients, n);
  }
  for (std::uint64_t& generator : small) generator /= semigroup.gcd().get_ui();
  const oracle::NumericalSemigroup naive(small);
  EXPECT_EQ(semigroup.multiples_from(budget()), semigroup.gcd() * (naive.frobenius() + 1));
  if (!semigroup.cofinite()) return;
  expect_invariants({semigroup.frobenius(), semigroup.genus()}, naive);
  expect_details(semigroup, small, naive);
  expect_every_method(small);
}

// Adds a repeat, a multiple and a sum of generators, and puts all in a random order.
Small with_redundant(Small generators, Random& random) {
  const auto any = [&] { return generators[random.below(generators.size())]; };
  generators.push_back(any());
  generators.push_back(any() * (2 + random.below(3)));
  const std::uint64_t term = any();
  generators.push_back(term + any());
  for (std::size_t i = 1; i < generators.size(); ++i) {
    std::swap(generators[i], generators[random.below(i + 1)]);
  }
  return generators;
}

TEST(Integer, AllSmallTriples) {
  for (std::uint64_t c = 1; c <= 28; ++c) {
    for (std::uint64_t b = 1; b <= c; ++b) {
      for (std::uint64_t a = 1; a <= b && !HasFailure(); ++a) check_generators({b, c, a}, 3);
    }
  }
}

TEST(Integer, SeededLargerTuples) {
  Random random(19);
  for (int i = 0; i < 400 && !HasFailure(); ++i) {
    Small generators(2 + random.below(i % 2 == 0 ? 2 : 7));
    const std::uint64_t factor = 1 + random.below(3) * random.below(2);
    for (std::uint64_t& generator : generators) {
      generator = factor * ((i % 3 == 0 ? 2 : 64) + random.below(150));
    }
    generators[0] += random.below(2);
    check_generators(i % 4 < 2 ? generators : with_redundant(generators, random), 23);
  }
}

TEST(Integer, SeededTuplesThatReachTheSieve) {
  Random random(21);
  int sieved = 0;
  for (int i = 0; i < 12 && !HasFailure(); ++i) {
    Small generators(5 + random.below(4));
    for (std::uint64_t& generator : generators) generator = 4096 + random.below(3000 << (i % 3));
    generators = with_redundant(generators, random);
    check_generators(generators, 997);
    std::ranges::sort(generators);
    sieved += by_sieve(as_numbers(generators)) ? 1 : 0;
  }
  EXPECT_GE(sieved, 10);
}

// Beyond ten dimensions the staircase is cut in another way.
TEST(Integer, SeededTuplesOfManyGenerators) {
  Random random(22);
  for (int i = 0; i < 60 && !HasFailure(); ++i) {
    Small generators(9 + random.below(12));
    const std::uint64_t least = 20 + random.below(200);
    for (std::uint64_t& generator : generators) generator = least + random.below(15 << (i % 5));
    check_generators(with_redundant(generators, random), 23);
  }
}

TEST(Integer, PublishedAnswers) {
  for (const Strings& row : table("integer.tsv")) {
    Numbers generators;
    for (const std::string& digits : split(row[1], ',')) generators.emplace_back(digits);
    const Semigroup semigroup(generators, budget());
    EXPECT_TRUE(row[2].empty() || semigroup.frobenius().get_str() == row[2]) << row[0];
    EXPECT_TRUE(row[3].empty() || semigroup.genus().get_str() == row[3]) << row[0];
    if (!semigroup.cofinite() || generators.size() < 2) continue;
    std::ranges::sort(generators);
    const auto forced = integer::LatticeMethod::solve(generators, budget())->invariants(budget());
    const auto expected = generators.front() < 10'000'000
                              ? integer::AperyTable(generators, budget()).invariants(budget())
                              : integer::Invariants{semigroup.frobenius(), semigroup.genus()};
    EXPECT_EQ(forced.frobenius, expected.frobenius) << row[0];
    EXPECT_EQ(forced.genus, expected.genus) << row[0];
  }
}

TEST(Integer, TheSieveAndTheRoundRobinAgreeOnLargeGenerators) {
  const Numbers generators = {100003, 123457, 173209, 223607,
                              264575, 314161, 331663, power(10, 40)};
  const integer::Invariants sieved = by_sieve(generators)->invariants(budget());
  const integer::Invariants table = integer::AperyTable(generators, budget()).invariants(budget());
  EXPECT_EQ(sieved.frobenius, table.frobenius);
  EXPECT_EQ(sieved.genus, table.genus);
  EXPECT_EQ(by_sieve({100003, 100004, 100005, 100006}), nullptr);
}

// The sieve is not given generators that are far larger than the least, so it must stop at them.
TEST(Integer, TheSieveGivesUpWhereALargeGeneratorMatters) {
  const Small near = {5003, 6007, 7013, 8017, 9029};
  const long last_gap = oracle::NumericalSemigroup(near).frobenius();
  ASSERT_GT(last_gap, 49 * 5003);
  Small all = near;
  all.push_back(last_gap);
  EXPECT_NE(by_sieve(as_numbers(near)), nullptr);
  EXPECT_EQ(by_sieve(as_numbers(all)), nullptr);
  check_generators(all, 997);
}

// Roberts' formula for a, a + d, …, a + sd. For s = 2 the plain continued fraction takes a/2 steps.
TEST(Integer, HugeArithmeticProgressions) {
  for (const auto& [a, d, s] : {std::tuple<mpz_class, mpz_class, int>{power(10, 300) + 1, 1, 2},
                                {power(3, 500), power(2, 900), 2},
                                {power(7, 200), 5, 1},
                                {1009, power(2, 62), 4},
                                {1009, power(10, 50), 5},
                                {power(10, 40) + 3, 1, 3},
                                {power(3, 90), power(2, 100), 6}}) {
    Numbers generators;
    for (int i = 0; i <= s; ++i) generators.emplace_back(a + i * d);
    const Semigroup semigroup(generators, budget());
    EXPECT_EQ(semigroup.frobenius(), ((a - 2) / s + 1) * a + (d - 1) * (a - 1) - 1);
    EXPECT_FALSE(semigroup.represent(semigroup.frobenius(), budget()));
    for (int i = 1; i < 20; ++i) {
      expect_sum(generators, semigroup.represent(semigroup.frobenius() + i, budget()),
                 semigroup.frobenius() + i);
    }
  }
}

TEST(Integer, HugeRandomTriplesWithRedundantGenerators) {
  Random random(20);
  for (int i = 0; i < 10; ++i) {
    Numbers generators = {random.big_below(power(10, 200)), random.big_below(power(10, 200)),
                          random.big_below(power(10, 200))};
    const Semigroup three(generators, budget());
    if (!three.cofinite()) continue;
    generators.insert(generators.begin(),
                      {generators[0] * 7 + generators[1] * 2 + generators[2], generators[1] * 9});
    const Semigroup five(generators, budget());
    EXPECT_EQ(five.frobenius(), three.frobenius());
    EXPECT_FALSE(five.represent(five.frobenius(), budget()));
    const mpz_class above = five.frobenius() + 1 + random.big_below(generators[2]);
    expect_sum(generators, five.represent(above, budget()), above);
  }
}

TEST(Integer, GapsOfLargeGeneratorsNeedNoTable) {
  struct Enough {};
  Small gaps;
  const auto take = [&](const mpz_class& gap) {
    gaps.push_back(gap.get_ui());
    if (gaps.size() == 3) throw Enough{};
  };
  EXPECT_THROW(Semigroup({power(10, 30), power(10, 30) + 1}, budget()).gaps(take, budget()),
               Enough);
  EXPECT_THAT(gaps, ElementsAre(1, 2, 3));
  gaps.clear();
  Budget small({.memory = 100 << 20});
  const Semigroup four({400000009, 510000007, 630000011, 770000003}, small);
  EXPECT_THROW(four.gaps(take, small), Enough);
  EXPECT_THAT(gaps, ElementsAre(1, 2, 3));
}

TEST(Integer, ARepeatedGeneratorIsMinimalOnce) {
  std::vector<mpz_class> interval;
  for (int generator = 65; generator <= 129; ++generator) interval.emplace_back(generator);
  std::vector<mpz_class> given = interval;
  given.insert(given.end(), {129, 65, 258, 129});
  EXPECT_EQ(Semigroup(given, budget()).minimal_generators(budget()), interval);
}

TEST(Integer, BadInput) {
  EXPECT_THROW(Semigroup({}, budget()), InputError);
  EXPECT_THROW(Semigroup({3, 5}, budget())
                   .apery_of(
                       7, [](const mpz_class&) {}, budget()),
               InputError);
  EXPECT_THROW(Semigroup({3, 0}, budget()), InputError);
  EXPECT_THROW(static_cast<void>(Semigroup({4, 6}, budget()).genus()), InputError);
}

}  // namespace
}  // namespace frobenius::test
