// The LLL algorithm (Lenstra, Lenstra and Lovász, 1982). Each row in turn is size-reduced by
// multiples of the rows before it. If it then fails the Lovász condition, by lying too close to
// their span, it is swapped with the previous row. In two dimensions this resembles Euclid's
// algorithm: (5, 0) and (3, 1) become (3, 1) and (−1, −2), and then (−1, −2) and (2, −1).
//
// The rows are exact, and only the Gram–Schmidt data are in floating point. Each row has an
// exponent of its own, so entries may have any size. A multiplier is then known to only some 50
// bits, so size reduction is repeated for as long as it halves the length of the row.
#include "solver/integer/lattice/lll.h"

#include <algorithm>
#include <climits>
#include <cmath>
#include <numeric>
#include <utility>

namespace frobenius::integer {
namespace {

using Doubles = std::vector<double>;

double dot(const Doubles& x, const Doubles& y) {
  return std::inner_product(x.begin(), x.end(), y.begin(), 0.0);
}

// Past this, a double is 0 or infinite anyway.
int clamped(long exponent) { return static_cast<int>(std::clamp(exponent, -2000L, 2000L)); }

// A row in the orthonormal Gram–Schmidt basis of the rows up to and including it.
struct Projection {
  long exponent = 0;      // All lengths here are to be multiplied by 2 to this power.
  double length = 0;      // Of the whole row.
  Doubles along;          // Its coordinates in that basis.
  Doubles own_direction;  // The last vector of that basis.
};

class LatticeReducer {
 public:
  explicit LatticeReducer(std::vector<Numbers>& rows)
      : rows_(rows),
        columns_(rows.empty() ? 0 : rows.front().size()),
        projections_(rows.size()),
        exponents_(columns_) {}

  void run(Budget& budget) {
    for (std::size_t k = 0; k < rows_.size();) {
      size_reduce(k, budget);
      if (k == 0 || lovasz_condition(k)) {
        ++k;
      } else {
        std::swap(rows_[k], rows_[k - 1]);
        --k;
      }
    }
  }

 private:
  void project(std::size_t k) {
    Projection& row = projections_[k];
    Doubles& rest = row.own_direction;
    rest.resize(columns_);
    for (std::size_t i = 0; i < rest.size(); ++i) {
      rest[i] = mpz_get_d_2exp(&exponents_[i], rows_[k][i].get_mpz_t());
    }
    row.exponent = std::ranges::max(exponents_);
    for (std::size_t i = 0; i < rest.size(); ++i) {
      rest[i] = std::ldexp(rest[i], clamped(exponents_[i] - row.exponent));
    }
    row.length = std::sqrt(dot(rest, rest));
    row.along.resize(k + 1);
    for (std::size_t j = 0; j < k; ++j) {
      const Doubles& direction = projections_[j].own_direction;
      row.along[j] = dot(rest, direction);
      for (std::size_t i = 0; i < rest.size(); ++i) rest[i] -= row.along[j] * direction[i];
    }
    row.along[k] = std::sqrt(dot(rest, rest));
    if (row.along[k] == 0) return;  // The row will be swapped, so its direction is not needed.
    for (double& x : rest) x /= row.along[k];
  }

  // Subtracts the nearest multiple of row j from row k. Returns whether row k changed.
  bool subtract_multiple(std::size_t k, std::size_t j) {
    constexpr double kNoise = 0x1p-46;
    constexpr long kExactBits = 50;
    Projection& row = projections_[k];
    const Projection& other = projections_[j];
    if (std::abs(row.along[j]) < kNoise) return false;
    // The multiple is `digits`, shifted left by `shift`.
    const double ratio = row.along[j] / other.along[j];
    const long scale = row.exponent - other.exponent;
    const long shift = std::max(scale + std::ilogb(ratio) - kExactBits, 0L);
    const double digits = std::round(std::ldexp(ratio, clamped(scale - shift)));
    if (digits == 0) return false;
    multiple_ = digits;
    multiple_ <<= shift;
    for (std::size_t i = 0; i < columns_; ++i) {
      mpz_submul(rows_[k][i].get_mpz_t(), multiple_.get_mpz_t(), rows_[j][i].get_mpz_t());
    }
    const double scaled = std::ldexp(digits, clamped(shift - scale));
    for (std::size_t i = 0; i <= j; ++i) row.along[i] -= scaled * other.along[i];
    return true;
  }

  void size_reduce(std::size_t k, Budget& budget) {
    const Projection& row = projections_[k];
    project(k);
    for (bool pays = true; pays;) {
      budget.tick(columns_ * (k + 1) * (8 + row.exponent / 64));
      bool changed = false;
      for (std::size_t j = k; j-- > 0;) changed = subtract_multiple(k, j) || changed;
      if (!changed) return;
      const double length = row.length;
      const long exponent = row.exponent;
      project(k);
      pays = std::ldexp(row.length, clamped(row.exponent - exponent)) < length / 2;
    }
  }

  // Whether rows k − 1 and k may stay in this order. The usual parameter δ is kShare².
  [[nodiscard]] bool lovasz_condition(std::size_t k) const {
    constexpr double kShare = 0.9;
    const Projection& row = projections_[k];
    const Projection& before = projections_[k - 1];
    const double height = std::hypot(row.along[k], row.along[k - 1]);
    return std::ldexp(height, clamped(row.exponent - before.exponent)) >
           kShare * before.along[k - 1];
  }

  std::vector<Numbers>& rows_;
  std::size_t columns_;
  std::vector<Projection> projections_;
  std::vector<long> exponents_;
  mpz_class multiple_;
};

}  // namespace

void reduce_lattice(std::vector<Numbers>& rows, Budget& budget) {
  LatticeReducer(rows).run(budget);
}

}  // namespace frobenius::integer
