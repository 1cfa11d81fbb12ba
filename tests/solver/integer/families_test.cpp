// The families that are studied most, at sizes that only formulas can check. The methods know none
// of these formulas. A member that takes a wrong turn runs into the memory limit, or ctest's
// timeout.
#include <numeric>

#include "solver/integer.h"
#include "support/numbers.h"
#include "tests/harness/kit.h"
#include "tests/oracle/integers.h"

namespace frobenius::test {
namespace {

constexpr int kMembers = 300;

Semigroup semigroup_of(const std::vector<mpz_class>& generators) {
  Budget limited({.memory = std::uint64_t{1} << 30U});
  return {generators, limited};
}

std::vector<mpz_class> shifted_by(const mpz_class& n, const std::vector<std::uint64_t>& offsets) {
  std::vector<mpz_class> generators = {n};
  for (const std::uint64_t offset : offsets) generators.emplace_back(n + as_long(offset));
  return generators;
}

// For a, a + d, …, a + sd, the Frobenius number is Roberts's. The least sum with the residue of i·d
// has ⌈i/s⌉ terms, which gives the genus.
void expect_progression(const mpz_class& a, const mpz_class& d, long s) {
  std::vector<mpz_class> generators;
  for (long i = 0; i <= s; ++i) generators.emplace_back(a + i * d);
  SCOPED_TRACE(::testing::PrintToString(generators));
  const Semigroup semigroup = semigroup_of(generators);
  EXPECT_EQ(semigroup.frobenius(), a * ((a - 2) / s) + d * (a - 1));
  const mpz_class q = (a - 1) / s;
  const mpz_class terms = s * q * (q + 1) / 2 + (a - 1) % s * (q + 1);
  EXPECT_EQ(semigroup.genus(), terms + (a - 1) * (d - 1) / 2);
}

// Most have few generators, since those of fifty take a hundred times as long.
long seeded_steps(int member, Random& random) {
  return 3 + static_cast<long>(random.below(member % 30 == 0 ? 47 : 14));
}

TEST(Families, Intervals) {
  expect_progression(1000000007, 1, 12);
  Random random(51);
  for (int i = 0; i < kMembers && !HasFailure(); ++i) {
    const mpz_class a = 60 + random.big_below(power(10, 2 + random.below(29)));
    expect_progression(a, 1, seeded_steps(i, random));
  }
}

TEST(Families, ArithmeticProgressions) {
  Random random(52);
  for (int i = 0; i < kMembers && !HasFailure(); ++i) {
    const mpz_class a = 60 + random.big_below(power(10, 2 + random.below(29)));
    mpz_class d = 2 + random.big_below(power(10, 1 + random.below(30)));
    while (gcd(a, d) != 1) ++d;
    expect_progression(a, d, seeded_steps(i, random));
  }
}

TEST(Families, ShiftedSemigroups) {
  for (const auto& [n, frobenius] : {std::pair{"1000000001", "7751952007752491"},
                                     {"1000000000000001", "7751937984510007751937984923"},
                                     {"677323294819", "3556332146799956502985"}}) {
    EXPECT_EQ(semigroup_of(shifted_by(mpz_class(n), {17, 93, 129})).frobenius().get_str(),
              frobenius);
    EXPECT_EQ(oracle::frobenius_of_shifted(mpz_class(n), {17, 93, 129}).get_str(), frobenius);
  }
  Random random(53);
  for (int i = 0; i < kMembers && !HasFailure();) {
    std::vector<std::uint64_t> offsets(3 + i % 2);
    std::uint64_t divisor = 0;
    for (std::uint64_t& offset : offsets) {
      offset = 1 + random.below(i % 10 == 0 ? 750 : 200);
      divisor = std::gcd(divisor, offset);
    }
    if (divisor != 1) continue;
    const mpz_class n = power(10, 9) + random.big_below(power(10, 9 + random.below(22)));
    EXPECT_EQ(semigroup_of(shifted_by(n, offsets)).frobenius(),
              oracle::frobenius_of_shifted(n, offsets))
        << n << " + " << ::testing::PrintToString(offsets);
    ++i;
  }
}

// Where all but one generator have a common factor, dividing it out leaves one generator about
// twice as large as the others. The completion then meets progressions of moves with long periods.
TEST(Families, ShiftedSemigroupsWithAFactorInAllButOne) {
  for (const auto& [n, offsets] :
       {std::pair<const char*, std::vector<std::uint64_t>>{"69217731029", {25, 553, 1426}},
        {"90094405593895", {17, 123, 577}},
        {"4728367029", {9, 19, 173}},
        {"663299056277", {679, 1353, 1639}},
        {"1106068095001189304758", {134, 152, 200, 263}},
        {"737173621547543305470325", {481, 597, 1345, 1785}}}) {
    EXPECT_EQ(semigroup_of(shifted_by(mpz_class(n), offsets)).frobenius(),
              oracle::frobenius_of_shifted(mpz_class(n), offsets))
        << n;
  }
}

// The repunits in base b with n to 2n − 1 digits. In base 2 they are Mersenne numbers.
void expect_repunits(std::uint64_t b, std::uint64_t n) {
  const auto repunit = [&](std::uint64_t digits) -> mpz_class {
    return (power(as_long(b), digits) - 1) / as_long(b - 1);
  };
  std::vector<mpz_class> generators(n);
  for (std::uint64_t i = 0; i < n; ++i) generators[i] = repunit(n + i);
  EXPECT_EQ(semigroup_of(generators).frobenius(), power(as_long(b), n) * repunit(n) - 1)
      << b << ", " << n;
}

TEST(Families, RepunitsAndMersenneNumbers) {
  for (std::uint64_t n = 2; n <= 30; ++n) expect_repunits(2, n);
  Random random(54);
  for (int i = 0; i < kMembers && !HasFailure(); ++i) {
    const std::uint64_t base = 3 + random.below(100);
    expect_repunits(base, 2 + random.below(i % 30 == 0 ? 24 : 12));
  }
}

}  // namespace
}  // namespace frobenius::test
