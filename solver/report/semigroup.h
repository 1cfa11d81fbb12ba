// A numerical semigroup, as rows and as JSON.
#pragma once

#include <gmpxx.h>

#include <optional>
#include <vector>

#include "solver/integer.h"
#include "solver/report/json.h"
#include "solver/report/rows.h"

namespace frobenius::report {

struct SemigroupQuestion {
  bool invariants = false;
  std::optional<mpz_class> represent = std::nullopt;
  bool for_reader = false;  // Rows also tell some things that were not asked, if they take no time.
};

struct SemigroupSummary {
  using Numbers = std::vector<mpz_class>;

  struct Details {
    Numbers minimal_generators;
    Numbers pseudo_frobenius;  // If the semigroup is co-finite.
  };

  Numbers generators;
  Semigroup semigroup;
  std::optional<mpz_class> represented;
  std::optional<Numbers> coefficients = std::nullopt;
  std::optional<mpz_class> multiples_from = std::nullopt;  // It is known if the details are.
  std::optional<Details> details = std::nullopt;
};

SemigroupSummary summarize_semigroup(const std::vector<mpz_class>& generators,
                                     const SemigroupQuestion& question, Budget& budget);

Rows semigroup_rows(const SemigroupSummary& summary);

// Unlike the rows, it has only what was asked.
Json semigroup_json(const SemigroupSummary& summary);

}  // namespace frobenius::report
