// A reduced basis of the lattice of moves. The extended Euclidean algorithm gives a triangular
// basis, and LLL reduces it. An exact Gram–Schmidt orthogonalization then allows rounding to a near
// lattice vector, which finds a short vector of any residue.
//
// For the modulus 5 and the weights 7 and 8, the triangular basis is (5, 0) and (−4, 1). A reduced
// one is (1, 1) and (−3, 2): 7 + 8 = 15, and −21 + 16 = −5.
#include "solver/integer/lattice/lattice.h"

#include <algorithm>
#include <cassert>
#include <utility>

#include "solver/integer/lattice/lll.h"

namespace frobenius::integer {
namespace {

mpz_class inner_product(const Numbers& x, const Numbers& y) {
  mpz_class sum;
  for (std::size_t i = 0; i < x.size(); ++i) sum += x[i] * y[i];
  return sum;
}

Numbers times(Numbers vector, const Numbers& factors) {
  for (std::size_t i = 0; i < vector.size(); ++i) vector[i] *= factors[i];
  return vector;
}

mpz_class exact_quotient(mpz_class number, const mpz_class& divisor) {
  mpz_divexact(number.get_mpz_t(), number.get_mpz_t(), divisor.get_mpz_t());
  return number;
}

mpz_class rounded_quotient(const mpz_class& number, const mpz_class& divisor) {
  mpz_class quotient = number + divisor / 2;
  mpz_fdiv_q(quotient.get_mpz_t(), quotient.get_mpz_t(), divisor.get_mpz_t());
  return quotient;
}

}  // namespace

Lattice::Lattice(mpz_class modulus, Numbers weights, Budget& budget)
    : modulus_(std::move(modulus)), weights_(std::move(weights)), unit_(weights_.size()) {
  constexpr unsigned kRoughBits = 8;
  const mpz_class least = std::ranges::min(weights_);
  for (const mpz_class& weight : weights_) {
    rough_weights_.emplace_back((weight << kRoughBits) / least);
  }
  find_basis(budget);
  for (Numbers& row : basis_) row = times(row, rough_weights_);
  reduce_lattice(basis_, budget);
  for (Numbers& row : basis_) {
    for (std::size_t i = 0; i < row.size(); ++i) row[i] = exact_quotient(row[i], rough_weights_[i]);
  }
  orthogonalize(budget);
}

mpz_class Lattice::weight(const Numbers& vector) const { return inner_product(weights_, vector); }

Numbers Lattice::positive_vector(const mpz_class& number) const {
  const mpz_class residue = number % modulus_;
  Numbers vector(dimension());
  for (std::size_t i = 0; i < dimension(); ++i) vector[i] = residue * unit_[i] - margin_[i];
  size_reduce(vector, dimension());
  for (std::size_t i = 0; i < dimension(); ++i) vector[i] += margin_[i];
  return vector;
}

// Builds a triangular basis. Before step i, `divisor` is the gcd of the modulus and the earlier
// weights, and the weight of `unit_` is congruent to it. Row i takes the least multiple of weight i
// that the earlier weights can cancel.
void Lattice::find_basis(Budget& budget) {
  mpz_class divisor = modulus_;
  for (std::size_t i = 0; i < dimension(); ++i) {
    budget.poll();
    mpz_class common;
    mpz_class old_share;
    mpz_gcdext(common.get_mpz_t(), old_share.get_mpz_t(), unit_[i].get_mpz_t(), divisor.get_mpz_t(),
               weights_[i].get_mpz_t());
    Numbers& row = basis_.emplace_back(dimension());
    row[i] = divisor / common;
    for (std::size_t j = 0; j < i; ++j) {
      row[j] = -(weights_[i] / common) * unit_[j] % modulus_;
      unit_[j] = old_share * unit_[j] % modulus_;
    }
    divisor = common;
  }
  assert(divisor == 1);
}

// Fraction-free Gram–Schmidt orthogonalization: row j is kept multiplied by the Gram determinant of
// the rows before it. Each basis vector is also size-reduced exactly, which floating point cannot
// do when some rows are far shorter than others.
void Lattice::orthogonalize(Budget& budget) {
  const Numbers squares = times(rough_weights_, rough_weights_);
  std::vector<Numbers> perpendiculars;
  margin_.assign(dimension(), 1);
  for (std::size_t j = 0; j < dimension(); ++j) {
    size_reduce(basis_[j], j);
    Numbers row = basis_[j];
    mpz_class scale = 1;
    for (std::size_t before = 0; before < j; ++before) {
      budget.poll();
      const mpz_class share = inner_product(basis_[j], normals_[before]);
      for (std::size_t i = 0; i < dimension(); ++i) {
        row[i] =
            exact_quotient(scales_[before] * row[i] - share * perpendiculars[before][i], scale);
      }
      scale = scales_[before];
    }
    for (std::size_t i = 0; i < dimension(); ++i) margin_[i] += abs(row[i]) / (2 * scale) + 1;
    normals_.push_back(times(row, squares));
    scales_.push_back(inner_product(basis_[j], normals_.back()));
    perpendiculars.push_back(std::move(row));
  }
}

// The nearest plane algorithm of Babai (1986), with the first `rows` vectors of the basis. It
// leaves a Gram–Schmidt coefficient of at most 1/2 on each of them.
void Lattice::size_reduce(Numbers& vector, std::size_t rows) const {
  for (std::size_t j = rows; j-- > 0;) {
    const mpz_class multiple = rounded_quotient(inner_product(vector, normals_[j]), scales_[j]);
    for (std::size_t i = 0; i < dimension(); ++i) vector[i] -= multiple * basis_[j][i];
  }
}

}  // namespace frobenius::integer
