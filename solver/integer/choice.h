// The choice of a method, by estimated cost. The generators are in increasing order, with gcd 1.
#pragma once

#include <functional>
#include <memory>

#include "solver/integer/method.h"

namespace frobenius::integer {

struct Solved {
  Invariants invariants;
  std::shared_ptr<const Method> method;  // Null unless it is small, and worth keeping.
};

// These two take one generator, or three that are coprime in pairs, or more.
std::shared_ptr<const Method> choose_method(Generators generators, Budget& budget);
Solved find_invariants(Generators generators, Budget& budget);

// The Apéry set of an element, by residue.
void list_apery_set(const mpz_class& element, Generators generators,
                    const std::function<void(const mpz_class&)>& sink, Budget& budget);

}  // namespace frobenius::integer
